import { lacksBrowser } from '@hatfield/test-support/browser';
import { describe } from 'vitest';
import { accessCases } from './cases/access.js';
import { artCases } from './cases/art.js';
import { controlCases } from './cases/controls.js';
import { downloadCases } from './cases/downloads.js';
import { iterationsCases } from './cases/iterations.js';
import { linkCases } from './cases/links.js';
import { makeCases } from './cases/make.js';
import { planeCases } from './cases/plane.js';
import { spectreCases } from './cases/spectres.js';
import { useExplorer } from './explorer-page.js';

// One file, so that all the cases share one browser.
describe.skipIf(lacksBrowser('the explorer'))('the explorer', () => {
  const open = useExplorer({ reusePage: true });
  describe('Iterations', () => iterationsCases(open));
  describe('Plane', () => planeCases(open));
  describe('spectres', () => spectreCases(open));
  describe('links', () => linkCases(open));
  describe('controls', () => controlCases(open));
  describe('downloads', () => downloadCases(open));
  describe('Make', () => makeCases(open));
  describe('art', () => artCases(open));
  describe('access', () => accessCases(open));
});
