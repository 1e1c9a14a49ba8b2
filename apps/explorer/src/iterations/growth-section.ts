import { segments, toggle } from '../controls/choices.js';
import { slider } from '../controls/inputs.js';
import { note, section } from '../controls/layout.js';
import { kindColors } from '../drawing/stand-ins.js';
import { outlineIcon } from '../scene/outline-icon.js';
import { capitalized } from '../shell/format.js';
import type { Store } from '../shell/store.js';
import type { Settings } from '../tiles/settings.js';
import type { Cluster, ShownTiling } from '../tiles/shown-tiling.js';
import { describeStage } from './drawing.js';
import type { Picture } from './picture.js';
import { ALL_SPLITS } from './state.js';

function splitSlider(picture: Picture): HTMLElement {
  const { store } = picture;
  const control = slider({
    label: 'Split into',
    min: 0,
    max: ALL_SPLITS,
    step: 1,
    format: (splits) => describeStage(picture.family, splits),
    // The end of the slider means "all the way" at any other level too.
    onChange: (splits, change) =>
      store.set({ splits: splits < picture.family.splits ? splits : ALL_SPLITS }, change),
  });
  store.watch(({ splits }) => {
    control.element.querySelector('input')?.setAttribute('max', String(picture.family.splits));
    control.show(Math.min(splits, picture.family.splits));
  });
  return control.element;
}

/** A button for each kind of cluster, with its outline in its colour. */
export function kindControl(tiling: ShownTiling, store: Store<Settings & { kind: string }>) {
  const choices = tiling.kinds.map((kind) => ({
    value: kind,
    label: tiling.symbol(kind),
    hint: kind,
    icon: outlineIcon(tiling.clusterOutline({ ...tiling.supertile(kind, 0), turn: 0 } as Cluster)),
  }));
  store.watchKey('palette', () => {
    const colorOf = kindColors(tiling, store.state);
    for (const { value, icon } of choices) icon.setAttribute('fill', colorOf(value));
  });
  const label = capitalized(tiling.cluster);
  return store.control('kind', segments<string>, { label, choices });
}

/** The controls that choose the cluster and how far it is split. */
export function growthSection(picture: Picture): HTMLElement {
  const { store, tiling } = picture;
  return section(
    'How the tiling grows',
    note(tiling.words.introduction),
    kindControl(tiling, store),
    splitSlider(picture),
    tiling.hasBorder &&
      store.control('border', toggle, {
        label: 'Shared border tiles',
        hint: `Also show, paler, the children that a neighbouring ${tiling.cluster} owns`,
      }),
  );
}
