import { element } from '../shell/element.js';
import type { Margins, Size } from './camera.js';

/** The words over a picture. */
export interface Caption {
  title: string;
  detail: string;
  notes: readonly string[];
}

// Room for the caption, the toolbar and the marks' tags. The style sheet makes them smaller on a phone.
const MARGINS = { top: 92, bottom: 88, side: 24 };
const PHONE_MARGINS = { top: 74, bottom: 60, side: 14 };
const PHONE = '(max-width: 760px)';

/** The picture on the stage, with its caption and toolbar. */
export class Scene {
  /** Takes the pointer and the keyboard. */
  readonly picture: HTMLElement;
  /** Inside the picture; holds the tiles and what is drawn over it. */
  readonly artwork = element('div', { class: 'artwork' });
  readonly toolbar = element('div', { class: 'toolbar card' });
  readonly #caption = element('div', { class: 'caption' });
  #captionText = '';
  /** Kept from the last resize, so that drawing never forces a layout. */
  size: Size;

  /** `label` tells a screen reader what the picture is and which keys it takes. */
  constructor(
    readonly stage: HTMLElement,
    label: string,
  ) {
    const attributes = { class: 'picture', tabindex: 0, role: 'application', 'aria-label': label };
    this.picture = element('div', attributes, this.artwork);
    stage.append(this.#caption, this.picture, this.toolbar);
    this.size = this.#measure();
  }

  /** The pixels that a whole picture leaves free. */
  get margins(): Margins {
    return matchMedia(PHONE).matches ? PHONE_MARGINS : MARGINS;
  }

  #measure(): Size {
    const { width, height } = this.stage.getBoundingClientRect();
    return { width: width || 1, height: height || 1 };
  }

  onResize(listener: () => void, signal: AbortSignal): void {
    const observer = new ResizeObserver(() => {
      const size = this.#measure();
      if (size.width === this.size.width && size.height === this.size.height) return;
      this.size = size;
      listener();
    });
    observer.observe(this.stage);
    signal.addEventListener('abort', () => observer.disconnect());
  }

  /** Where an event happened, in pixels from the picture's top left corner. */
  pointOf({ clientX, clientY }: MouseEvent): [number, number] {
    const { left, top } = this.picture.getBoundingClientRect();
    return [clientX - left, clientY - top];
  }

  /** How far down the caption reaches, in pixels, with some room under it. It forces a layout. */
  measureCaption(): number {
    return 2 * this.#caption.offsetTop + this.#caption.offsetHeight;
  }

  setCaption(caption: Caption): void {
    const text = JSON.stringify(caption);
    if (text === this.#captionText) return;
    this.#captionText = text;
    this.#caption.replaceChildren(
      element('h2', {}, caption.title),
      element('p', {}, caption.detail),
      ...caption.notes.map((note) => element('p', { class: 'small-print' }, note)),
    );
  }
}
