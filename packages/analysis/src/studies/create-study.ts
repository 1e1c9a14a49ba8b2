import type { FieldScale } from '../field/field-scale.js';
import { type Isotropy, type IsotropySettings, isotropyStudy } from '../isotropy/isotropy-study.js';
import type { GridMap } from '../types.js';
import { type Histogram, type HistogramSettings, histogramStudy } from './histograms.js';
import { type MomentSettings, type Moments, momentStudy } from './moments.js';
import { type SliceSettings, type Slices, sliceStudy } from './slices.js';
import { type SpectrumSettings, spectrumStudy } from './spectrum.js';
import type { Study } from './study.js';

/** The settings of every study. */
export interface StudySettings {
  /** The study of directions and grids. Default: the defaults of each setting. */
  isotropy: IsotropySettings;
  /** The study of the mean, variance and covariance. Default: the defaults of each setting. */
  moments: MomentSettings;
  /** The study of the values at single points. Default: the defaults of each setting. */
  histograms: HistogramSettings;
  /** The study of the 2D spectrum. Default: the defaults of each setting. */
  spectrum: SpectrumSettings;
  /** The study of spectra along lines. Default: the defaults of each setting. */
  slices: SliceSettings;
}

/** The result of every study. */
export interface StudyResults {
  isotropy: Isotropy;
  moments: Moments;
  histograms: Histogram[];
  spectrum: GridMap;
  slices: Slices;
}

/** The name of a study. */
export type StudyName = keyof StudySettings;

const STUDIES: {
  [Name in StudyName]: (
    settings: StudySettings[Name],
    scale: FieldScale,
  ) => Study<StudyResults[Name]>;
} = {
  isotropy: isotropyStudy,
  moments: momentStudy,
  histograms: histogramStudy,
  spectrum: spectrumStudy,
  slices: sliceStudy,
};

/** The studies, in the order in which they run. */
export const STUDY_NAMES = /* @__PURE__ */ Object.keys(STUDIES) as readonly StudyName[];

/** Checks a study's settings and sets it up. Nothing large is allocated. */
export function createStudy<Name extends StudyName>(
  name: Name,
  settings: StudySettings,
  scale: FieldScale,
): Study<StudyResults[Name]> {
  return STUDIES[name](settings[name], scale);
}
