import { checkInteger, checkList, reject, withDefaults } from '../checks.js';
import { type FieldScale, measureScale } from '../field/field-scale.js';
import { firstFieldOf } from '../field/fields-of.js';
import {
  createStudy,
  STUDY_NAMES,
  type StudyName,
  type StudySettings,
} from '../studies/create-study.js';
import type { FieldSource } from '../types.js';
import { defaultSettings } from './default-settings.js';
import { THESIS_PROTOCOLS, type ThesisNoise } from './thesis-protocols.js';

/** Any settings of any study. */
export type StudyOptions = { [Name in keyof StudySettings]?: Partial<StudySettings[Name]> };

/** What to measure. */
export interface PlanOptions<Name extends StudyName = StudyName> extends StudyOptions {
  /** The studies to run. Default: all. */
  studies?: readonly Name[];
  /** Whether the defaults are the thesis's sample sizes, which take minutes. Default false. */
  full?: boolean;
  /** Takes the regions, points and directions that the thesis uses for this noise as the defaults. */
  thesis?: ThesisNoise;
  /** Seeds count up from this one, which is also the one that `isotropy` measures. Default 0. */
  firstSeed?: number;
  /** The size of the features, for a noise that jumps. Default: measured. */
  wavelength?: number;
}

/** Everything that decides the results, but for the noise itself. Plain data. */
export interface Plan<Name extends StudyName = StudyName> {
  studies: Name[];
  firstSeed: number;
  survey: FieldScale;
  settings: StudySettings;
}

function checkStudy<Name extends StudyName>(name: string, study: Name): Name {
  return STUDY_NAMES.includes(study)
    ? study
    : reject(name, `one of ${STUDY_NAMES.join(', ')}`, study);
}

/** Checks the options, measures the noise's scale, and writes out every default. */
export function planAnalysis<Name extends StudyName = StudyName>(
  noise: FieldSource,
  options?: PlanOptions<Name>,
): Plan<Name> {
  const defaults = {
    studies: STUDY_NAMES as readonly Name[],
    full: false,
    thesis: undefined as ThesisNoise | undefined,
    firstSeed: 0,
    wavelength: undefined as number | undefined,
    ...(Object.fromEntries(STUDY_NAMES.map((name) => [name, {}])) as StudyOptions),
  };
  const given = withDefaults('options', defaults, options);
  const { full, thesis, firstSeed, wavelength } = given;
  const asked = checkList('studies', given.studies, 1, checkStudy);
  if (typeof full !== 'boolean') reject('full', 'true or false', full);
  if (thesis !== undefined && !Object.hasOwn(THESIS_PROTOCOLS, thesis))
    reject('thesis', `one of ${Object.keys(THESIS_PROTOCOLS).join(', ')}`, thesis);
  checkInteger('firstSeed', firstSeed, -(2 ** 52), 2 ** 52);

  const scale = measureScale(firstFieldOf(noise, firstSeed), wavelength);
  const settings = defaultSettings(scale.wavelength, { full, thesis });
  for (const name of STUDY_NAMES) {
    Object.assign(settings[name], withDefaults<object>(name, settings[name], given[name]));
    createStudy(name, settings, scale);
  }
  const studies = defaults.studies.filter((name) => asked.includes(name));
  return { studies, firstSeed, survey: scale, settings };
}
