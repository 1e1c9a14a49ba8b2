import { element } from '../shell/element.js';
import type { Control } from './control.js';
import { button } from './layout.js';

interface FilePickerOptions {
  label: string;
  accept: string;
  onFile(file: File): void;
  onRemove(): void;
}

/** Calls `onFile` for each file that is dropped on `target`, which is marked while one is over it. */
export function onDrop(target: HTMLElement, onFile: (file: File) => void, signal?: AbortSignal) {
  const listen = (type: 'dragover' | 'dragleave' | 'drop') => {
    const listener = (event: DragEvent) => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      // A target inside this one may have taken the file.
      const isMine = !event.defaultPrevented;
      event.preventDefault();
      target.classList.toggle('drop-target', isMine && type === 'dragover');
      if (isMine && type === 'drop') for (const file of event.dataTransfer.files) onFile(file);
    };
    target.addEventListener(type, listener, { signal });
  };
  for (const type of ['dragover', 'dragleave', 'drop'] as const) listen(type);
}

/** A button that opens a file, or takes one that is dropped on it. It shows the file's name. */
export function filePicker({
  label,
  accept,
  onFile,
  onRemove,
}: FilePickerOptions): Control<string> {
  const input = element('input', { type: 'file', accept, hidden: true });
  input.addEventListener('change', () => {
    for (const file of input.files ?? []) onFile(file);
    input.value = '';
  });
  const open = button('', () => input.click());
  const removeFile = () => {
    open.focus();
    onRemove();
  };
  const remove = button('×', removeFile, { 'aria-label': `Remove the ${label.toLowerCase()}` });
  const row = element('div', { class: 'control file' }, label, open, remove, input);
  onDrop(row, onFile);
  return {
    element: row,
    show(name) {
      open.textContent = name || 'Open…';
      open.ariaLabel = `${label}: ${open.textContent}`;
      remove.hidden = !name;
    },
  };
}
