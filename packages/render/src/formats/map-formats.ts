import { solidToStl } from '@hatfield/terrain';
import { tableRow } from '../checks/table-row.js';
import { landLines } from '../lines/land-lines.js';
import type { Mesh } from '../mesh/mesh.js';
import { solidOf, terrainMesh } from '../mesh/terrain-mesh.js';
import { COLOR_MAPS } from '../paint/color-maps.js';
import { resolveStyle } from '../paint/style.js';
import type { ChannelsOf, MapKind, SamplesOf } from '../pool/map-kinds.js';
import { renderStrips } from '../pool/render.js';
import { checkRenderOptions } from '../pool/render-options.js';
import type { RenderOptions } from '../pool/types.js';
import type { Raster } from '../raster/raster.js';
import { hasRivers } from '../recipe/build-noise.js';
import { completeRecipe } from '../recipe/complete-recipe.js';
import type { Recipe, Style, TypedRecipe } from '../recipe/types.js';
import { numberSpec, type OptionSpecs, readOptions } from '../tables/option-spec.js';
import type { Chunks } from './bytes.js';
import { exrChunks } from './exr.js';
import { geoJsonChunks } from './geojson.js';
import { glbChunks } from './glb.js';
import { npyChunks } from './npy.js';
import { objChunks } from './obj.js';
import { png16Chunks, pngChunks } from './png.js';
import { rawChunks } from './raw.js';
import { svgMapChunks } from './svg-map.js';

/** The options of {@link exportMap}. A format refuses those that it has no use for. */
export interface MapOptions extends RenderOptions {
  /** The real width of an `svg` map or an `stl` solid, in millimetres. Default: 190 for a map, and 100 for a solid. */
  printWidth?: number;
  /** The thickness of an `stl` solid under its lowest point, in millimetres. Default 3. */
  base?: number;
  /** The difference in value between the contours of `svg` and `geojson`. Default 0.05. */
  interval?: number;
}

/** One row of `MAP_FORMATS`. */
export interface MapFormat {
  readonly summary: string;
  /** The usual one first. */
  readonly extensions: readonly `.${string}`[];
  readonly mediaType: string;
  /** The keys of a recipe's style that leave no trace in the file. Default: none. */
  unusedStyle?(recipe: Recipe): readonly (keyof Style)[];
  /** The keys of `MapOptions` that it takes, besides those of every long job. Default: none. */
  readonly options?: OptionSpecs;
  /** Why it cannot be made of a recipe, as a clause without a full stop. Default: it always can. */
  whyNot?(recipe: Recipe): string | undefined;
  write(recipe: TypedRecipe, options: MapOptions): Chunks;
}

/** The lines of a larger map would take gigabytes. */
const MAX_TRACED_SIDE = 4097;
const PAINT = ['colormap', 'stops', 'shading', 'rivers'] as const;

/** Relief shows in shading, and in the cliffs of the colour maps that read more than the value. */
function unusedByPicture({ style }: Recipe): (keyof Style)[] {
  const { colormap, shading } = resolveStyle(style);
  return shading > 0 || colormap.usesExtraFields ? [] : ['relief'];
}

/** A colour map with a coast of its own gives that to lines and splat weights, unless there is a sea level. */
function unusedByCoast({ style }: Recipe): (keyof Style)[] {
  const givesCoast = style.seaLevel === undefined && COLOR_MAPS[style.colormap].coast !== undefined;
  return givesCoast ? ['shading'] : ['colormap', 'stops', 'shading'];
}

function fromMap<Name extends MapKind>(
  kind: Name,
  encode: (raster: Raster<SamplesOf<Name>, ChannelsOf<Name>>, options: RenderOptions) => Chunks,
): MapFormat['write'] {
  return (recipe, options) => encode(renderStrips(recipe, kind, options), options);
}

function fromMesh(encode: (mesh: Mesh) => Chunks): MapFormat['write'] {
  return async function* (recipe, options) {
    for await (const chunk of encode(await terrainMesh(recipe, options))) {
      options.signal?.throwIfAborted();
      yield chunk;
    }
  };
}

function needsFlatMap({ view }: Recipe): string | undefined {
  if (view.projection) return 'it needs a flat map, and this is a planet';
  return undefined;
}

function needsCells(recipe: Recipe): string | undefined {
  const [least, most] = [Math.min, Math.max].map((pick) =>
    pick(recipe.view.width, recipe.view.height),
  );
  const fits = least >= 2 && least * most <= MAX_TRACED_SIDE ** 2;
  const size = `it needs from 2x2 to ${MAX_TRACED_SIDE}x${MAX_TRACED_SIDE} pixels, and this has ${recipe.view.width}x${recipe.view.height}`;
  return needsFlatMap(recipe) ?? (fits ? undefined : size);
}

/** The row of a format that is made from a whole flat map at once, and has numbers of its own. */
function fromWholeMap<Key extends keyof MapOptions>(
  options: Record<Key, ReturnType<typeof numberSpec>>,
  encode: (
    recipe: Recipe,
    options: RenderOptions & Record<Key, number>,
  ) => Promise<Chunks | Iterable<Uint8Array<ArrayBuffer>>>,
) {
  async function* write(recipe: TypedRecipe, given: MapOptions): Chunks {
    const { pool, signal, onProgress, deflate, ...own } = checkRenderOptions(
      given,
      Object.keys(options),
    );
    const numbers = readOptions('options', own, options) as Record<Key, number>;
    const chunks = await encode(completeRecipe(recipe), { pool, signal, onProgress, ...numbers });
    for await (const chunk of chunks) {
      signal?.throwIfAborted();
      yield chunk;
    }
  }
  return { options, whyNot: needsCells, write };
}

/** Every file that can be made of a recipe. The first with an extension is the default for it. */
export const MAP_FORMATS = /* @__PURE__ */ (() => {
  const png = { extensions: ['.png'], mediaType: 'image/png' } as const;
  const normals = { ...png, unusedStyle: () => PAINT };
  const heights = {
    mediaType: 'application/octet-stream',
    unusedStyle: () => [...PAINT, 'relief'] as const,
  };
  const interval = numberSpec(0.05, [0.01, 0.25, 0.01], 'the difference in value between contours');
  const printWidth = (usual: number) =>
    numberSpec(usual, [20, 600, 1], 'the real width, in millimetres');
  return {
    png: {
      ...png,
      summary: '8-bit picture',
      unusedStyle: unusedByPicture,
      write: fromMap('colors', pngChunks),
    },
    png16: {
      ...heights,
      ...png,
      summary: '16-bit grey heights',
      write: fromMap('heights', png16Chunks),
    },
    'normals-opengl': {
      ...normals,
      summary: 'normal map, green up',
      write: fromMap('normals-opengl', pngChunks),
    },
    'normals-directx': {
      ...normals,
      summary: 'normal map, green down',
      write: fromMap('normals-directx', pngChunks),
    },
    slope: {
      ...normals,
      summary: 'slope mask, from flat in black to upright in white',
      whyNot: needsFlatMap,
      write: fromMap('slope', pngChunks),
    },
    rivers: {
      ...png,
      summary: 'river mask, in white',
      unusedStyle: () => ['colormap', 'stops', 'shading', 'relief'],
      whyNot: (recipe) =>
        hasRivers(recipe) ? undefined : 'the map has no rivers; add the transform erode',
      write: fromMap('rivers', pngChunks),
    },
    splat: {
      ...png,
      summary: 'splat map of sand, grass, rock and snow',
      unusedStyle: (recipe) => [...unusedByCoast(recipe), 'rivers'],
      whyNot: needsFlatMap,
      write: fromMap('splat', pngChunks),
    },
    raw: {
      ...heights,
      summary: '16-bit little-endian heights',
      extensions: ['.raw', '.r16'],
      write: fromMap('heights', rawChunks),
    },
    exr: {
      ...heights,
      summary: 'float32 heights in OpenEXR',
      extensions: ['.exr'],
      mediaType: 'image/x-exr',
      write: fromMap('heights', exrChunks),
    },
    npy: {
      ...heights,
      summary: 'float32 values for NumPy',
      extensions: ['.npy'],
      write: fromMap('heights', npyChunks),
    },
    obj: {
      summary: 'Wavefront mesh',
      extensions: ['.obj'],
      mediaType: 'model/obj',
      // A globe takes the surface that its colour map shades.
      unusedStyle: ({ view }) => (view.projection ? ['shading'] : PAINT),
      write: fromMesh(objChunks),
    },
    glb: {
      summary: 'binary glTF mesh',
      extensions: ['.glb'],
      mediaType: 'model/gltf-binary',
      unusedStyle: () => ['shading'],
      write: fromMesh(glbChunks),
    },
    stl: {
      summary: 'closed solid for a 3D printer',
      extensions: ['.stl'],
      mediaType: 'model/stl',
      unusedStyle: () => PAINT,
      ...fromWholeMap(
        {
          printWidth: printWidth(100),
          base: numberSpec(
            3,
            [0.5, 20, 0.5],
            'the thickness under the lowest point, in millimetres',
          ),
        },
        async (recipe, options) => solidToStl(await solidOf(recipe, options)),
      ),
    },
    svg: {
      summary: 'map of coast, contours and rivers, for a pen plotter',
      extensions: ['.svg'],
      mediaType: 'image/svg+xml',
      unusedStyle: (recipe) => [...unusedByCoast(recipe), 'relief'],
      ...fromWholeMap(
        { printWidth: printWidth(190), interval },
        async (recipe, { printWidth, ...options }) =>
          svgMapChunks(await landLines(recipe, options), printWidth),
      ),
    },
    geojson: {
      summary: 'coast, contours and rivers as GeoJSON',
      extensions: ['.geojson'],
      mediaType: 'application/geo+json',
      unusedStyle: (recipe) => [...unusedByCoast(recipe), 'relief'],
      ...fromWholeMap({ interval }, async (recipe, options) =>
        geoJsonChunks(await landLines(recipe, options)),
      ),
    },
  } satisfies Record<string, MapFormat>;
})();

/** The name of a file format. */
export type MapFormatName = keyof typeof MAP_FORMATS;

/** The row of a format, if that can be made of a recipe. */
export function formatFor(recipe: TypedRecipe, name: MapFormatName): MapFormat {
  const format = tableRow<MapFormat>('format', name, MAP_FORMATS);
  const reason = format.whyNot?.(completeRecipe(recipe));
  if (reason) throw new RangeError(`the ${name} file cannot be made, because ${reason}`);
  return format;
}

/** A recipe as a file, piece by piece: for Node's `writeFile`, or for `toBlob` in a browser. */
export function exportMap(
  recipe: TypedRecipe,
  format: MapFormatName,
  options: MapOptions = {},
): Chunks {
  return formatFor(recipe, format).write(recipe, options);
}
