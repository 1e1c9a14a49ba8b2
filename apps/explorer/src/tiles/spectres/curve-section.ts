import { CURVES } from '@hatfield/draw';
import { segments } from '../../controls/choices.js';
import { slider } from '../../controls/inputs.js';
import { section } from '../../controls/layout.js';
import { capitalized, formatNumber } from '../../shell/format.js';
import type { Store } from '../../shell/store.js';
import { CURVE_NAMES, DEPTHS, type Settings } from '../settings.js';

/** The choice of a curve for the edges, with a slider for its depth. */
export function curveSection(store: Store<Settings>): HTMLElement {
  const curves = store.control('curve', segments<Settings['curve']>, {
    label: 'Edges',
    choices: CURVE_NAMES.map((value) => ({
      value,
      label: capitalized(value),
      hint: value === 'straight' ? undefined : capitalized(CURVES[value].summary),
    })),
  });
  const depths = slider({
    ...DEPTHS,
    label: 'Depth',
    step: 0.01,
    format: (depth) => formatNumber(depth, 3),
    onChange: (depth, change) => store.set({ depth }, change),
  });
  store.watch(({ curve, depth }, previous) => {
    if (curve === previous?.curve && depth === previous.depth) return;
    depths.element.hidden = curve === 'straight';
    if (curve !== 'straight') depths.show(depth ?? CURVES[curve].depth);
  });
  return section('Shape', curves, depths.element);
}
