import { element } from '../shell/element.js';
import { reasonOf } from '../shell/link.js';
import { warn } from '../shell/messages.js';
import { checkTextBoxes } from './inputs.js';
import { button, buttonRow } from './layout.js';

/** A file that is made when its button is pressed. What `create` throws is shown as a message, as is a box with refused text. */
export interface Download {
  label: string;
  hint?: string;
  create(): File | Promise<File>;
}

// The browser reads the file some time after the click.
const KEEP_FILE_MILLISECONDS = 60_000;

function save(file: File): void {
  const href = URL.createObjectURL(file);
  element('a', { href, download: file.name }).click();
  setTimeout(() => URL.revokeObjectURL(href), KEEP_FILE_MILLISECONDS);
}

function downloadButton({ label, hint, create }: Download): HTMLElement {
  const download = async () => {
    if (node.ariaBusy) return;
    node.ariaBusy = 'true';
    try {
      checkTextBoxes();
      save(await create());
    } catch (error) {
      warn(`The ${label} file could not be made: ${reasonOf(error)}`);
    } finally {
      node.ariaBusy = null;
    }
  };
  const node = button(label, download, { title: hint, 'aria-label': `Download ${label}` });
  return node;
}

/** A row of buttons, each named "Download" and its label. */
export function downloadButtons(downloads: readonly Download[]): HTMLElement {
  return buttonRow(...downloads.map(downloadButton));
}
