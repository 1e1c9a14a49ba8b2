import { toTemplate } from '@hatfield/draw';
import { toggle } from '../controls/choices.js';
import { downloadButtons } from '../controls/download-buttons.js';
import { filePicker, onDrop } from '../controls/file-picker.js';
import { note, section } from '../controls/layout.js';
import { likelyUse, openFile, type Use } from '../own-files/open-file.js';
import { quote, reasonOf } from '../shell/link.js';
import { clearMessages, warn } from '../shell/messages.js';
import type { Store } from '../shell/store.js';
import { formOf } from '../tiles/form.js';
import type { Settings } from '../tiles/settings.js';
import type { ShownTiling } from '../tiles/shown-tiling.js';
import { firstJob } from './first-job.js';
import { openMake } from './open-make.js';

/** The uses of a file that only Make has. */
export type JobUse = 'picture' | 'outline';

interface ArtHost {
  store: Store<Settings & Partial<Record<JobUse, string>>>;
  signal: AbortSignal;
  /** Takes the name of a photograph or an outline, or an empty one to remove it. Default: go to Make. */
  adopt?(use: JobUse, name: string): void;
}

const SVG_FILES = '.svg,.svgz,image/svg+xml';

/** The controls for the user's own files, which may also be dropped anywhere on the page. */
export function artSection(tiling: ShownTiling, host: ArtHost): HTMLElement {
  const { store, signal } = host;
  const { adopt = (use, name) => openMake(firstJob(tiling, store.state, { use, name })) } = host;
  const apply = (use: Use, name: string) =>
    use === 'picture' || use === 'outline' ? adopt(use, name) : store.set({ [use]: name });

  async function open(file: File, given?: Use): Promise<void> {
    try {
      const use = given ?? (await likelyUse(file));
      const name = await openFile(file, use);
      if (signal.aborted) throw new Error('the view changed meanwhile, so open it again');
      clearMessages();
      apply(use, name);
    } catch (error) {
      warn(`${quote(file.name)} could not be opened: ${reasonOf(error)}.`);
    }
  }

  function picker(use: Use, label: string, accept = SVG_FILES): HTMLElement {
    const onFile = (file: File) => open(file, use);
    const control = filePicker({ label, accept, onFile, onRemove: () => apply(use, '') });
    store.watchKey(use, (name) => control.show(name ?? ''));
    return control.element;
  }

  const mirrored = picker('mirrored', 'Mirrored motif');
  const spill = store.control('spill', toggle, { label: 'Let it spill over the tile' });
  store.watch((state) => {
    spill.hidden = !state.motif && !state.mirrored;
    mirrored.hidden = spill.hidden || !tiling.hasMirrored;
  });
  const template = () =>
    new File([toTemplate(formOf(tiling, store.state))], `${tiling.name}-template.svg`, {
      type: 'image/svg+xml',
    });
  onDrop(document.body, open, signal);
  return section(
    'Your own art',
    note(
      'Drop a photograph, an outline or a motif on the page. Nothing is uploaded, and a link ' +
        'holds only the file’s name.',
    ),
    picker('picture', 'Photograph', 'image/*'),
    picker('outline', 'Outline'),
    picker('motif', 'Motif'),
    mirrored,
    spill,
    downloadButtons([
      { label: 'Motif template', hint: 'One tile as SVG, to draw on', create: template },
    ]),
  );
}
