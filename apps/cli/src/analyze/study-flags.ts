import type { PlanOptions, Point, StudyName, ThesisNoise } from '@hatfield/analysis';
import { type Recipe, TRANSFORMS } from '@hatfield/render';
import type { Command } from 'commander';
import {
  choiceParser,
  countParser,
  listParser,
  namedNumbersParser,
  parseNumber,
  parseNumberList,
} from '../flags/parsers.js';
import { warn } from '../terminal/messages.js';

/** The flags that choose what is measured. */
export interface StudyFlags {
  studies?: StudyName[];
  full?: boolean;
  thesis?: boolean;
  seeds?: number;
  windows?: number;
  extent?: number;
  point?: Point[];
  directions?: number[];
  wavelength?: number;
}

const STUDIES: Record<StudyName, string> = {
  isotropy: 'anisotropy and imprint',
  moments: 'maps of the mean, t, variance, covariance and correlation',
  histograms: 'the values at single points',
  spectrum: 'the 2D spectrum',
  slices: '1D spectra by direction',
};

function addPoint(text: string, earlier: Point[] = []): Point[] {
  const { x, y } = namedNumbersParser(['x', 'y'])(text);
  return [...earlier, [x, y]];
}

function addDirections(text: string, earlier: number[] = []): number[] {
  return [...earlier, ...parseNumberList(text)];
}

/** The studies that read each flag which not all of them do. */
const READERS: Partial<Record<keyof StudyFlags, StudyName[]>> = {
  seeds: ['moments', 'histograms', 'spectrum', 'slices'],
  windows: ['isotropy'],
  extent: ['moments'],
  point: ['moments', 'histograms'],
  directions: ['slices'],
};

/** Warns of each flag whose studies `--studies` leaves out. */
export function warnOfIdleStudyFlags(flags: StudyFlags): void {
  for (const [name, readers] of Object.entries(READERS)) {
    if (name in flags && flags.studies?.every((study) => !readers.includes(study)))
      warn(`--${name} has no effect without ${readers.join(' or ')} among --studies`);
  }
}

/** Adds the flags of the studies. */
export function addStudyFlags(command: Command): Command {
  const rows = Object.entries(STUDIES).map(([name, summary]) => `${name}: ${summary}`);
  const parseCount = countParser(2, 10 ** 9);
  return command
    .optionsGroup('Studies:')
    .option(
      '--studies <names>',
      [...rows, '(default: all)'].join('\n'),
      listParser(choiceParser(Object.keys(STUDIES))),
    )
    .option('--full', "the sample sizes of Rzyhak's thesis; takes minutes")
    .option(
      '--thesis',
      "--full, with the thesis's own regions, points and directions for each noise; alone, it studies all four: perlin, simplex, kite and hat",
    )
    .option('--seeds <number>', 'seeds in every study that averages over them', parseCount)
    .option('--windows <number>', 'windows for anisotropy and imprint', parseCount)
    .option('--extent <number>', 'side of the maps, in noise units', parseNumber)
    .option('--point <x,y>', 'a point for histograms and covariance; repeat it for more', addPoint)
    .option('--directions <numbers>', 'directions of the slices, in degrees', addDirections)
    .option('--wavelength <number>', 'size of the features, for a noise that jumps', parseNumber);
}

/** Fewer seeds for what is slow to create, so that a run without `--full` stays under a minute. */
function quickSeeds({ noise, transforms }: Recipe): Partial<Record<StudyName, number>> {
  if (transforms.some(({ type }) => 'isFitted' in TRANSFORMS[type])) {
    return { moments: 50, histograms: 100, spectrum: 4, slices: 20 };
  }
  return noise.type === 'random-phase' ? { histograms: 2000 } : {};
}

/** The library's options for these flags and one noise. */
export function planOptionsOf(flags: StudyFlags, recipe: Recipe): PlanOptions {
  const { studies, seeds, windows, extent, point, directions, wavelength } = flags;
  const full = flags.full || flags.thesis;
  const seedsOf = (study: StudyName) => seeds ?? (full ? undefined : quickSeeds(recipe)[study]);
  return {
    studies,
    full,
    thesis: flags.thesis ? (recipe.noise.type as ThesisNoise) : undefined,
    wavelength,
    isotropy: { windows },
    moments: { seeds: seedsOf('moments'), extent, references: point },
    histograms: { seeds: seedsOf('histograms'), points: point },
    spectrum: { seeds: seedsOf('spectrum') },
    slices: { seeds: seedsOf('slices'), directions },
  };
}
