import { COORDINATE_LIMIT } from '@hatfield/tiling';
import { type Fields, numberField, roundedField } from '../shell/fields.js';
import { type Settings, settingFields } from '../tiles/settings.js';
import type { ShownTiling } from '../tiles/shown-tiling.js';

export const COORDINATES = { min: -COORDINATE_LIMIT, max: COORDINATE_LIMIT };
/** In pixels a tile unit: from the whole plane on a phone to one tile on a desktop. */
export const ZOOMS = { min: 2e-9, max: 120 };

/** The state of the Plane view: the point at the middle, and the pixels per tile unit. */
export interface PlaneState extends Settings {
  x: number;
  y: number;
  zoom: number;
}

export const COORDINATE_FIELD = roundedField(COORDINATES, 0, 3);

export const ZOOM_FIELD = {
  ...numberField(ZOOMS, 12),
  write: (zoom: number) => String(Number(zoom.toPrecision(5))),
};

export function planeFields(tiling: ShownTiling): Fields<PlaneState> {
  const { tile, ...settings } = settingFields(tiling);
  return { tile, x: COORDINATE_FIELD, y: COORDINATE_FIELD, zoom: ZOOM_FIELD, ...settings };
}
