import { checkChoice, checkObject } from '@hatfield/noise-core/internal';
import { type Recipe, resolveRecipe, type TypedRecipe } from '@hatfield/render';
import { checkHasPhase } from '@hatfield/render/internal';
import { buildShader } from './build-shader.js';
import { entryCode } from './code/entry.js';
import { joinCode } from './code/join-code.js';
import { findSpotCode, widePoint } from './code/locate.js';
import { floatList } from './language/literals.js';
import type { NoiseShaderState } from './noise-shader.js';
import { readFrequency, readOrigin } from './read-options.js';
import { scaledPart } from './recipe/moved-parts.js';
import { readParts } from './recipe/read-parts.js';
import { writeParts } from './recipe/write-parts.js';
import { octaveWords } from './state.js';
import type { Shader, ShaderOptions } from './types.js';

/**
 * What a recipe's uniform can change. `seed` and `phase` replace those of the recipe's own noise.
 * Neither can change if the recipe has an `equalize` or a footprint, whose numbers are fitted to the
 * noise and stand in the source.
 */
export interface RecipeShaderState extends NoiseShaderState {
  /** The layers' seeds follow it, as they do on the CPU. Default: the recipe's. */
  seed?: number | string;
}

/** The options of {@link createRecipeShader}. The default `name` is `noise`. */
export interface RecipeShaderOptions extends ShaderOptions, RecipeShaderState {
  /** 2 for the noise of `createNoise`, or 3 for that of `createNoise3D`. Default: 3 for a planet, or else 2. */
  dimensions?: 2 | 3;
  /**
   * Gives the functions a second parameter, as in `noiseValue(p, phase)`. It is in radians, and adds
   * to the phase of every layer, so that 0 to 2π is a loop. Default false.
   */
  animated?: boolean;
}

function withState(recipe: Recipe, { seed, phase }: RecipeShaderState): Recipe {
  if (seed === undefined && phase === undefined) return recipe;
  const changes = { ...(seed !== undefined && { seed }), ...(phase !== undefined && { phase }) };
  return resolveRecipe({ ...recipe, noise: { ...recipe.noise, ...changes } });
}

const FITTED =
  "the seed and phase cannot change, because the recipe's equalize or footprint is fitted to them";

function checkAnimation(recipe: Recipe, isFitted: boolean): void {
  checkHasPhase(recipe);
  if (isFitted) throw new RangeError(FITTED);
}

function titleOf({ view }: Recipe, dimensions: number): string {
  if (dimensions === 2) return `A recipe's noise, whose picture has ${view.scale} pixels to a unit`;
  return `A recipe's 3D noise${view.projection ? `, whose planet has the radius ${view.radius}` : ''}`;
}

/**
 * Source for a recipe's noise, with its fractal, transforms, layers and period. For the name `land`,
 * it declares `landValue(p)`, which is `createNoise(recipe)(p.x, p.y)`, and `landGradient(p)`. Points
 * are in noise units; the recipe's window, colours and sea level play no part.
 *
 * Values are within 1e-3 of the CPU's while points are within ±1000 units of the `origin`. Each
 * noise is good to about 4e-6 and transforms multiply that, so the two can differ right at a hard
 * step, or after a contrast, a sine or a chain of warps that magnifies it several hundred times.
 *
 * It throws a `RangeError` that names a noise with no shader form, Perlin's `gradients` other than
 * `hash`, or an octave more than 2²⁰ times as fine as a unit. A uniform takes 48 bytes for each falloff
 * and for each octave that a value reads.
 *
 * @example
 * const { source } = createRecipeShader(
 *   { noise: { type: 'wave', seed: 7 }, transforms: [{ type: 'warp' }] },
 *   { language: 'glsl', name: 'land' },
 * );
 */
export function createRecipeShader(
  recipe: TypedRecipe,
  options: RecipeShaderOptions,
): Shader<RecipeShaderState> {
  const { dimensions, animated = false } = checkObject('options', options);
  if (dimensions !== undefined) checkChoice('dimensions', dimensions, [2, 3]);
  const frequency = readFrequency(options);
  const checked = withState(resolveRecipe(recipe), options);
  const { root, isFitted } = readParts(checked, dimensions);
  const { space } = root;
  if (checkChoice('animated', animated, [true, false])) checkAnimation(checked, isFitted);

  const readPlace = (origin: readonly number[]) => readOrigin(origin, frequency, space.dimensions);
  const initialOrigin = readPlace(options.origin ?? space.axes.map(() => 0));
  function recordsFor(changes: RecipeShaderState) {
    const changed = withState(checked, changes);
    if (changed !== checked && isFitted) throw new RangeError(FITTED);
    const part = changed === checked ? root : readParts(changed, dimensions).root;
    const origin = readPlace(changes.origin ?? initialOrigin).map((each) => each * frequency);
    return part.records({ copies: [], origin, zoom: 1 });
  }

  const { prescale, point } = widePoint(space, frequency);
  const { pieces, name } = writeParts(scaledPart(root, frequency / prescale));
  const factors = floatList(1, ...space.axes.map(() => prescale));
  const turns = animated ? `fract(phase / ${floatList(2 * Math.PI)})` : '0.0';
  const body = `return ${name}(${point}, ${turns}, 0) * ${space.result}(${factors});`;
  const entry = entryCode(space, body, animated);
  const lattices = recordsFor({}).map(({ lattice }) => lattice);
  return buildShader<RecipeShaderState>(
    {
      title: titleOf(checked, space.dimensions),
      defaultName: 'noise',
      stateKeys: ['seed', 'origin', ...('phase' in checked.noise ? ['phase'] : [])],
      ownKeys: ['dimensions', 'animated'],
      code: joinCode([findSpotCode(lattices), ...pieces, entry]),
      packerFor:
        () =>
        (changes = {}) =>
          Uint32Array.from(
            recordsFor(changes).flatMap((record) => octaveWords(record.lattice, record)),
          ),
    },
    options,
  );
}
