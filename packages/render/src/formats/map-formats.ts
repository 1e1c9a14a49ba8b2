import { tableRow } from '../checks/table-row.js';
import type { Mesh } from '../mesh/mesh.js';
import { terrainMesh } from '../mesh/terrain-mesh.js';
import { resolveStyle } from '../paint/style.js';
import type { MapKind, SamplesOf } from '../pool/map-kinds.js';
import { renderStrips } from '../pool/render.js';
import type { RenderOptions } from '../pool/types.js';
import type { Raster } from '../raster/raster.js';
import type { Recipe, Style, TypedRecipe } from '../recipe/types.js';
import type { Chunks } from './bytes.js';
import { exrChunks } from './exr.js';
import { glbChunks } from './glb.js';
import { npyChunks } from './npy.js';
import { objChunks } from './obj.js';
import { png16Chunks, pngChunks } from './png.js';
import { rawChunks } from './raw.js';

/** One row of `MAP_FORMATS`. */
export interface MapFormat {
  readonly summary: string;
  /** The usual one first. */
  readonly extensions: readonly `.${string}`[];
  readonly mediaType: string;
  /** The keys of a recipe's style that leave no trace in the file. Default: none. */
  unusedStyle?(recipe: Recipe): readonly (keyof Style)[];
  write(recipe: TypedRecipe, options: RenderOptions): Chunks;
}

const PAINT = ['colormap', 'stops', 'shading', 'rivers'] as const;

/** Relief shows in shading, and in the cliffs of the colour maps that read more than the value. */
function unusedByPicture({ style }: Recipe): (keyof Style)[] {
  const { colormap, shading } = resolveStyle(style);
  return shading > 0 || colormap.usesExtraFields ? [] : ['relief'];
}

function fromMap<Name extends MapKind>(
  kind: Name,
  encode: (raster: Raster<SamplesOf<Name>>, options: RenderOptions) => Chunks,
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

/** Every file that can be made of a recipe. The first with an extension is the default for it. */
export const MAP_FORMATS = /* @__PURE__ */ (() => {
  const png = { extensions: ['.png'], mediaType: 'image/png' } as const;
  const normals = { ...png, unusedStyle: () => PAINT };
  const heights = {
    mediaType: 'application/octet-stream',
    unusedStyle: () => [...PAINT, 'relief'] as const,
  };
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
  } satisfies Record<string, MapFormat>;
})();

/** The name of a file format. */
export type MapFormatName = keyof typeof MAP_FORMATS;

/** A recipe as a file, piece by piece: for Node's `writeFile`, or for `toBlob` in a browser. */
export function exportMap(
  recipe: TypedRecipe,
  format: MapFormatName,
  options: RenderOptions = {},
): Chunks {
  return tableRow<MapFormat>('format', format, MAP_FORMATS).write(recipe, options);
}
