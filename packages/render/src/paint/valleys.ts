import { DEFAULT_RELIEF } from '../surface/relief.js';
import { across, blend, type Rgb, ramp, rgb, smoothstep } from './color.js';
import type { ColorMap, Ground } from './color-map.js';
import { seaByDepth } from './terrain.js';

// Levels and colours are chosen by eye, for eroded land whose sea lies at 0.
const BEACH = [0.001, 0.007] as const;
const TREE_LINE = [0.24, 0.38] as const;
const SNOW_LINE = [0.5, 0.58] as const;
const FOREST_START = [0.02, 0.2] as const;
// Rise over run.
const CLIFF_SLOPE = [1.8, 3.4] as const;

const SAND = /* @__PURE__ */ rgb(0xe6d7a8);
const ROCK = /* @__PURE__ */ rgb(0x8d8479);
const SNOW = /* @__PURE__ */ rgb(0xeef1f4);
const openByHeight = /* @__PURE__ */ ramp([
  [0, 0x9db96a],
  [0.12, 0x8fb061],
  [0.26, 0x9aac64],
  [0.37, 0xaea676],
  [0.45, 0xa39987],
  [0.55, 0xa39d98],
]);
const forestByMoisture = /* @__PURE__ */ ramp([
  [-0.4, 0x7f9c52],
  [0, 0x5c8e4c],
  [0.4, 0x457c49],
]);
const DRY_GRASS = /* @__PURE__ */ rgb(0xbfbb78);
const DROUGHT = [-0.05, 0.6] as const;

const coat: Rgb = [0, 0, 0];

function paintLand({ value, slope, moisture, detail }: Ground, out: Rgb): void {
  // Moisture shifts the belts, so that they do not read as contour lines.
  const height = value + 0.06 * detail * Math.min(1, 4 * value);
  const lowland = 1 - across(TREE_LINE, height);
  openByHeight(height, out);
  blend(out, DRY_GRASS, lowland * across(DROUGHT, -moisture - 0.5 * detail));
  forestByMoisture(moisture + 0.5 * detail, coat);
  blend(
    out,
    coat,
    lowland * across(FOREST_START, value + 0.04 * slope + 0.12 * moisture + 0.08 * detail),
  );
  const cliff = across(CLIFF_SLOPE, slope);
  blend(out, ROCK, 0.7 * cliff);
  blend(out, SNOW, across(SNOW_LINE, height - 0.08 * cliff));
  blend(out, SAND, 1 - across(BEACH, value));
}

/** Meadows, wooded slopes, rock and snow. It shades the very heights, and so suits eroded land. */
export const valleys: ColorMap = {
  summary: 'for eroded land: sea at 0, meadows, wooded slopes, rock and snow',
  shading: 1,
  usesExtraFields: true,
  coast: 0,
  altitude: (value) => DEFAULT_RELIEF * Math.max(0, value),
  paint(ground, out) {
    const { value } = ground;
    const halfPixel = ground.valuePerPixel / 2;
    if (value <= -halfPixel) return seaByDepth(-value, out);
    paintLand(ground, out);
    if (value >= halfPixel) return;
    seaByDepth(-value, coat);
    blend(out, coat, smoothstep(-halfPixel, halfPixel, -value));
  },
};
