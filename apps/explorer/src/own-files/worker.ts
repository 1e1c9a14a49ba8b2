import { serveJobs } from '../workers/serve-jobs.js';
import { JOBS } from './jobs.js';

serveJobs(JOBS);
