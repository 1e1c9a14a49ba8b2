/** The name of the layers that number a layout's pieces. */
export const LABEL_LAYER = 'labels';

/** The font of labels. */
export const LABEL_FONT = 'sans-serif';

/** The height of a digit, as a share of the font size, in common sans-serif fonts. */
export const LABEL_CAP_HEIGHT = 0.72;

/** How far below a label's centre its baseline lies. Not every SVG viewer can centre text itself. */
export const LABEL_BASELINE_DROP = LABEL_CAP_HEIGHT / 2;
