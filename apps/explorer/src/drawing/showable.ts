import { motifWarnings } from '@hatfield/draw';
import { formatList, sentenceOf } from '../shell/format.js';
import { reasonOf } from '../shell/link.js';
import { fitsShape, formOf } from '../tiles/form.js';
import { paletteOf, type Settings, SHAPE_ANGLES } from '../tiles/settings.js';
import type { ShownTiling } from '../tiles/shown-tiling.js';
import { hasOwnColoring, motifsOf } from './layers.js';

/** Above this many tiles in the page, clusters stand in for them. */
export const MAX_TILES = 9000;

/** Make lays out a cluster up to this level, at which the page holds one of any kind. */
export const HIGHEST_LEVEL_TO_MAKE = 4;

// With more hats than these, kites would be a grey blur, and numbers would overfill the page.
const MAX_TILES_UNDER: Record<string, number> = { kites: 2500, numbers: 1050 };
// A browser paints every shape of every copy of a motif.
const MAX_MOTIF_SHAPES = 250_000;

/** The highest level at which the page holds all the tiles of a kind of cluster. */
export function highestLevelShown(
  tiling: ShownTiling,
  { kind, border = false }: { kind: string; border?: boolean },
): number {
  let level = 0;
  while (tiling.supertileSize(kind, level + 1, { border }) <= MAX_TILES) level++;
  return level;
}

/** The sentence for what a check throws, if it does. */
function problemOf(check: () => unknown): string | undefined {
  try {
    check();
    return undefined;
  } catch (error) {
    return sentenceOf(reasonOf(error));
  }
}

/** Why kites cannot have colours of their own, if they were to and cannot. */
function kiteColorProblem({ coloring, shape, layers }: Settings, tileCount: number) {
  if (coloring !== 'kite') return undefined;
  if (layers.includes('cuts')) return 'A cutting file has no kite colours.';
  if (shape !== SHAPE_ANGLES.hat) return 'Kite colours fit only the hat shape.';
  return tileCount > MAX_TILES_UNDER.kites ? 'The kites are too many to colour.' : undefined;
}

/** A sentence that says how to see the settings that stand-ins ignore, if any is set. They show the layers in `shown`. */
export function unseenOnStandIns(
  tiling: ShownTiling,
  settings: Settings,
  remedy: string,
  shown: string[] = [],
): string[] {
  const { layers, shape, curve } = settings;
  const unseen = Object.entries({
    shape: shape !== SHAPE_ANGLES.hat,
    curves: curve !== 'straight',
    motif: settings.motif || settings.mirrored,
    colouring: hasOwnColoring(tiling, settings),
    layers: layers.filter((name) => !shown.includes(name)).join() !== `${tiling.name}s`,
  }).flatMap(([name, isSet]) => (isSet ? [name] : []));
  return unseen.length > 0 ? [`${remedy} to see your ${formatList(unseen)}.`] : [];
}

/** The settings that one concern changes, and why. Sentences that are false or missing are dropped. */
type Verdict = [changes: Partial<Settings>, ...notes: (string | false | undefined)[]];

function judgeLayers(tiling: ShownTiling, settings: Settings, tileCount: number): Verdict {
  const { layers } = settings;
  const misfits = layers.filter((name) => !fitsShape(tiling, name, settings));
  const fitting = layers.filter((name) => !misfits.includes(name));
  const tiny = fitting.filter((name) => tileCount > (MAX_TILES_UNDER[name] ?? Infinity));
  const form = { ...formOf(tiling, settings), levels: [0] };
  const problems = fitting.map((name) => problemOf(() => tiling.layers[name].create([], form)));
  return [
    { layers: fitting.filter((name, index) => !tiny.includes(name) && !problems[index]) },
    misfits.length > 0 && `The ${formatList(misfits)} fit only the hat shape.`,
    tiny.length > 0 && `The ${formatList(tiny)} are too many to show at this scale.`,
    layers.length === 0 && 'Every layer is off.',
    ...problems,
  ];
}

function judgeColors(tiling: ShownTiling, settings: Settings, tileCount: number): Verdict {
  const { layers, coloring, palette } = settings;
  const [usual] = Object.keys(tiling.colorings);
  if (!layers.includes(`${tiling.name}s`)) {
    // Without the tiles, the strands take the palette.
    const isUnused = hasOwnColoring(tiling, settings) || (palette && !layers.includes('arcs'));
    return [{ coloring: usual }, !!isUnused && `Your colours need the ${tiling.name}s layer.`];
  }
  const problem = problemOf(() => tiling.colorings[coloring].create(0, paletteOf(settings)));
  const kiteProblem = kiteColorProblem(settings, tileCount);
  const changes = { coloring: kiteProblem ? usual : coloring, palette: problem ? '' : palette };
  return [changes, kiteProblem, coloring !== 'none' && problem];
}

function judgeMotifs(tiling: ShownTiling, settings: Settings, tileCount: number): Verdict {
  const motifs = motifsOf(settings);
  const shapes = Math.max(
    motifs.motif?.shapes.length ?? 0,
    motifs.mirroredMotif?.shapes.length ?? 0,
  );
  if (shapes * tileCount > MAX_MOTIF_SHAPES)
    return [{ motif: '', mirrored: '' }, 'The motif is too detailed to show on so many tiles.'];
  return [{}, ...motifWarnings({ ...motifs, ...formOf(tiling, settings) }).map(sentenceOf)];
}

/** The settings without what cannot be shown, and a sentence for each kind of thing left out. */
export function showable(tiling: ShownTiling, settings: Settings, tileCount: number) {
  const shown = { settings, notes: [] as string[] };
  for (const judge of [judgeLayers, judgeColors, judgeMotifs]) {
    const [changes, ...notes] = judge(tiling, settings, tileCount);
    shown.settings = { ...shown.settings, ...changes };
    shown.notes.push(...notes.filter((note) => typeof note === 'string'));
  }
  return shown;
}
