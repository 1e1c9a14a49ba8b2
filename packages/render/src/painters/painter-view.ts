import { checkKeys } from '../checks/check-keys.js';
import { STYLE_KEYS } from '../paint/style.js';
import { resolveView } from '../raster/resolve-view.js';
import { type ResolvedView, VIEW_KEYS, type View } from '../raster/view.js';

/** The view in a painter's options. One object may serve all painters, so any one's keys pass. */
export function painterView(options: View): ResolvedView {
  checkKeys('options', options, [...VIEW_KEYS, ...STYLE_KEYS, 'green', 'variation', 'land']);
  return resolveView(options);
}
