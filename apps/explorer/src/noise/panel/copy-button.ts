import { checkTextBoxes } from '../../controls/inputs.js';
import { button } from '../../controls/layout.js';
import type { Attributes } from '../../shell/element.js';
import { reasonOf } from '../../shell/link.js';
import { copyText, warn } from '../../shell/messages.js';

/** A button that puts a text on the clipboard, or says why not. `subject` is such as "The code". */
export function copyButton(
  label: string,
  subject: string,
  create: () => string | Promise<string>,
  attributes: Attributes,
): HTMLElement {
  const copy = async () => {
    try {
      checkTextBoxes();
      await copyText(await create(), subject);
    } catch (error) {
      warn(`${subject} could not be made: ${reasonOf(error).replace(/\.?$/, '.')}`);
    }
  };
  return button(label, copy, attributes);
}
