import { availableParallelism } from 'node:os';
import { THESIS_PROTOCOLS, type ThesisNoise } from '@hatfield/analysis';
import { checkOutputs, sayWritten, writeOutput } from '../files/write-output.js';
import type { OutputFlags } from '../flags/output-flags.js';
import { warnOfRecipe } from '../recipe/warn-of-recipe.js';
import { say } from '../terminal/messages.js';
import { withProgress } from '../terminal/progress.js';
import { checkSubjects, type Measured, measureAll } from './measure.js';
import { type ReportFile, reportFiles } from './report-files.js';
import { type StudyFlags, warnOfIdleStudyFlags } from './study-flags.js';
import { type SubjectFlags, subjectsFromFlags } from './subject-flags.js';

/** The flags of `hatfield analyze`. */
export interface AnalyzeFlags extends SubjectFlags, StudyFlags, OutputFlags {
  workers?: number;
}

function printFigures({ name, isotropy }: Measured): void {
  if (!isotropy) return;
  const { wavelength, anisotropy, imprint } = isotropy;
  say(
    `${name}: wavelength ${wavelength.toPrecision(3)}, anisotropy ${anisotropy.toFixed(3)}, imprint ${imprint.toFixed(3)}`,
  );
}

/** Does the work of `hatfield analyze`. */
export async function writeReport(flags: AnalyzeFlags): Promise<void> {
  const { out, workers = availableParallelism() } = flags;
  const files = reportFiles(flags);
  const thesisNoises = Object.keys(THESIS_PROTOCOLS) as ThesisNoise[];
  const subjects = subjectsFromFlags(flags, flags.thesis ? thesisNoises : ['hat']);
  checkOutputs(
    files.map(({ path }) => [`--out ${path}`, path]),
    flags.recipe?.map((path) => ['--recipe', path]),
  );
  checkSubjects(subjects, flags);
  warnOfIdleStudyFlags(flags);
  for (const { recipe } of subjects) warnOfRecipe(recipe, { hasScale: false });

  let noises: Measured[] | undefined;
  // The studies run once the first file is open, so a path that cannot be written fails at once.
  async function* contentOf({ text }: ReportFile) {
    noises ??= await withProgress(out, (report) => measureAll(subjects, flags, workers, report));
    yield await text(noises);
  }
  for (const file of files) await writeOutput(file.path, contentOf(file));
  noises?.forEach(printFigures);
  for (const { path, summary } of files) sayWritten(path, summary);
}
