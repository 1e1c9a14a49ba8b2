import {
  type MetatileKind,
  metatileDimensions,
  metatileOutline,
  supertileMetatile,
  supertileSize,
} from '@hatfield/tiling';
import { rectAround } from '@hatfield/tiling/internal';
import { SVG, type Svg } from '@svgdotjs/svg.js';
import { toggle } from '../../controls/choices.js';
import { facts, note, section } from '../../controls/layout.js';
import { cameraOn, type Size, toScreen } from '../../scene/camera.js';
import { cssColor, drawMarks, INKS } from '../../scene/marks.js';
import { element } from '../../shell/element.js';
import { formatNumber } from '../../shell/format.js';
import type { Store } from '../../shell/store.js';
import { RATIO_DECIMALS, ratioDigits } from '../ratio-digits.js';
import type { ClusterChoice } from '../settings.js';
import { LIMIT_RATIO, mirroredCount, mirrorRatio } from './census.js';
import { outlineMarks, TONES } from './mark-outline.js';
import { CHART, plotRatios } from './ratio-chart.js';

const KEY_SIZE = { width: 180, height: 104 };
const KEY_MARGINS = { top: 13, bottom: 13, side: 8 };

function figure({ width, height }: Size, name: string, label: string): Svg {
  return SVG().viewbox(0, 0, width, height).attr({ class: name, role: 'img', 'aria-label': label });
}

/** The F outline, the only one that has edges of all three lengths. */
function drawKey(svg: Svg, level: number): void {
  const metatile = { ...supertileMetatile('F', level), turn: 0 };
  const corners = metatileOutline(metatile);
  const camera = cameraOn(rectAround(corners), KEY_SIZE, KEY_MARGINS);
  const pixels = corners.map((corner) => toScreen(camera, corner));
  const ground = { name: 'ground', polygons: [pixels], fill: INKS.well };
  drawMarks(svg, [ground, ...outlineMarks(metatile, pixels)]);
}

function dimensionFacts(level: number): HTMLElement {
  const { alpha, ...lengths } = metatileDimensions(level);
  const symbol = (name: string) =>
    element('var', { style: `color: ${cssColor(TONES[name])}` }, name);
  const degrees = ((alpha * 180) / Math.PI).toLocaleString('en-US', {
    maximumSignificantDigits: 3,
  });
  const rows = (['a', 'b', 'c'] as const).map((name): [Node, string] => [
    symbol(name),
    formatNumber(lengths[name], 3),
  ]);
  return facts(...rows, [symbol('α'), `${degrees}°`]);
}

function countFacts(kind: MetatileKind, level: number, border: boolean): HTMLElement {
  const own = supertileSize(kind, level);
  const mirrored = mirroredCount(kind, level);
  const shared = supertileSize(kind, level, { border }) - own;
  const sharedRow: [string, string][] = border
    ? [['Border hats, not counted', formatNumber(shared)]]
    : [];
  return facts(
    ['Unmirrored', formatNumber(own - mirrored)],
    ['Mirrored', formatNumber(mirrored)],
    ...sharedRow,
    [
      'Their ratio',
      mirrored ? ratioDigits(mirrorRatio(kind, level), LIMIT_RATIO) : 'none is mirrored',
    ],
    ['Its limit, φ⁴', LIMIT_RATIO.toFixed(RATIO_DECIMALS)],
  );
}

/** The level's lengths and counts. */
export function figureSections(store: Store<ClusterChoice>): HTMLElement[] {
  const key = figure(KEY_SIZE, 'marks', 'The F outline, with edges of lengths a, b and c');
  const chart = figure(CHART, 'chart', 'The ratio at each level, closing in on φ⁴');
  const lengths = element('div', { class: 'lengths' });
  const counts = element('div');
  store.watch((state, previous) => {
    const { kind, level, border } = state;
    if (kind === previous?.kind && level === previous.level && border === previous.border) return;
    drawKey(key, level);
    lengths.replaceChildren(key.node, dimensionFacts(level));
    counts.replaceChildren(countFacts(kind as MetatileKind, level, border));
    plotRatios(chart, kind as MetatileKind, level);
  });
  const explanation = note(
    'Three lengths, a, b and c, fix the outlines of all four metatiles, as on this F. Each level ' +
      'turns the outlines by the angle α. Arrows show which way an H, T or P is turned.',
  );
  store.watch(({ marks }) => {
    lengths.hidden = explanation.hidden = !marks;
  });
  const marks = store.control('marks', toggle, { label: 'Outlines and lengths' });
  return [
    section('Next, measure it', marks, lengths, explanation),
    section('Count the hats', counts, chart.node),
  ];
}
