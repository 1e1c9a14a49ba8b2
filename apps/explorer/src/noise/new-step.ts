import {
  COLOR_MAPS,
  MAIN_LAYER,
  PROJECTIONS,
  type Recipe,
  TRANSFORMS,
  type Transform,
  type TransformType,
} from '@hatfield/render';
import { featureSizeOf } from './recipes.js';
import type { Viewport } from './viewport.js';

type Step = Recipe['transforms'][number];

/** Deep enough to be past the surf and the shallows. */
const FLAT_SEA_DEPTH = 0.1;
/** A new island's radius over half of the screen's shorter side. Its rim is all sea. */
const ISLAND_SHARE = 1.1;
const SHOWN_DIGITS = 3;

/** The value up to which a recipe's colours are water, if they have any. */
function coastOf({ style }: Recipe): number | undefined {
  return style.seaLevel ?? (style.stops ? undefined : COLOR_MAPS[style.colormap].coast);
}

/** The middle of the screen, or of a planet's map, and the room round it, in noise units. */
function roomOf({ view }: Recipe, { middle, width, height, scale }: Viewport) {
  if (!view.radius) return { center: [...middle], radius: Math.min(width, height) / 2 / scale };
  const { radius } = view;
  const direction = new Float64Array(3);
  PROJECTIONS.sphere.direction(0, 0.5, 0.5, direction, 0);
  return { center: Array.from(direction, (length) => length * radius), radius };
}

/** The options of the transforms whose defaults could leave nothing to see, or miss the coast. */
const STARTS: { [Type in TransformType]?: (recipe: Recipe, shown: Viewport) => object } = {
  'cut-off'(recipe) {
    const coast = coastOf(recipe);
    if (coast === undefined) return {};
    return { level: Math.max(-1, Number((coast - FLAT_SEA_DEPTH).toFixed(2))) };
  },
  erode: (recipe) => ({ seaLevel: coastOf(recipe) }),
  falloff(recipe, shown) {
    const room = roomOf(recipe, shown);
    const radius = (ISLAND_SHARE * room.radius) / featureSizeOf(recipe);
    const decimals = Math.max(0, SHOWN_DIGITS - Math.ceil(Math.log10(radius)));
    const tidy = (length: number) => Number(length.toFixed(decimals));
    const center = room.center.map((length) => tidy(length / featureSizeOf(recipe)));
    return { center, radius: [tidy(radius)] };
  },
};

/** A transform to add to a recipe, set so that it shows in `shown`. It reads `layer`, if it reads any. */
export function newStep(
  type: TransformType,
  recipe: Recipe,
  shown: Viewport,
  layer = MAIN_LAYER,
): Step {
  const { options }: Transform = TRANSFORMS[type];
  return { type, ...(options.with && { with: layer }), ...STARTS[type]?.(recipe, shown) };
}

/** Whether the last transform lifts all the water up to land. */
export function isDrained(recipe: Recipe): boolean {
  const last = recipe.transforms.at(-1);
  return last?.type === 'cut-off' && Number(last.level) >= (coastOf(recipe) ?? Infinity);
}
