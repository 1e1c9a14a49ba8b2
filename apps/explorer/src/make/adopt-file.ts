import type { JobUse } from '../drawing/art-section.js';
import { firstJob } from '../drawing/first-job.js';
import { MAX_TILES } from '../drawing/showable.js';
import { WHOLE } from '../scene/framing.js';
import { formatList } from '../shell/format.js';
import { quote } from '../shell/link.js';
import { notify } from '../shell/messages.js';
import type { Store } from '../shell/store.js';
import type { ShownTiling } from '../tiles/shown-tiling.js';
import { tileCountOf } from './order.js';
import { LENGTH_FIELDS, type MakeState } from './state.js';

// With fewer tiles than these, an outline would not show.
const FEWEST_TILES = 4;

/** Puts a photograph or an outline into the job, and keeps as much of the user's own as will show it. */
export function adoptFile(
  tiling: ShownTiling,
  store: Store<MakeState>,
  use: JobUse,
  name: string,
): void {
  const { state } = store;
  if (!name) {
    const loses = use === 'outline' && state.from === 'outline';
    store.set({ [use]: '', ...(loses && { from: state.sheet ? 'plane' : 'rect' }) });
    return;
  }
  const first = firstJob(tiling, state, { use, name });
  const isOwn = (key: 'sheet' | 'edge') => state[key] !== LENGTH_FIELDS[key].initial;
  let changes: Partial<MakeState> = first;
  if (use === 'picture' && (state.from !== 'plane' || isOwn('sheet') || isOwn('edge')))
    changes = { picture: name };
  if (use === 'outline') {
    const count = tileCountOf(tiling, { ...state, ...first, edge: state.edge });
    const edge = count >= FEWEST_TILES && count <= MAX_TILES ? state.edge : first.edge;
    changes = { ...first, edge, sheet: state.split ? state.sheet : '' };
  }
  store.set({ ...changes, ...WHOLE });
  const changed = (['sheet', 'margin', 'edge'] as const)
    .filter((key) => store.state[key] !== state[key])
    .map((key) => (store.state[key] ? `the ${key} at ${store.state[key]}` : `no ${key}`));
  if (changed.length > 0) notify(`Opened ${quote(name)}, with ${formatList(changed)}.`);
}
