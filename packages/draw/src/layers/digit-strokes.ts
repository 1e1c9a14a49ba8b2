import type { Point } from '@hatfield/tiling';
import { LABEL_CAP_HEIGHT } from './label-style.js';
import type { Figure, Label, Layer, PathContext } from './layer.js';
import { once } from './once.js';

// Shares of a digit's height.
export const DIGIT_ADVANCE = 0.8;
const PEN_WIDTH = 0.13;
const DEGREES_PER_STEP = 15;

/** Part of an ellipse, between two angles in degrees. */
function arc([x, y]: Point, [width, height]: Point, from: number, to: number): Point[] {
  const steps = Math.ceil(Math.abs(to - from) / DEGREES_PER_STEP);
  return Array.from({ length: steps + 1 }, (_, step) => {
    const angle = ((from + ((to - from) * step) / steps) * Math.PI) / 180;
    return [x + width * Math.cos(angle), y + height * Math.sin(angle)];
  });
}

/** One line for each digit, round its centre, for a height of 1. */
// biome-ignore format: one digit a line
const digitLines = /* @__PURE__ */ once((): Point[][] => {
  const six = [...arc([0.12, -0.1], [0.39, 0.55], 80, 180), ...arc([0, -0.17], [0.27, 0.28], -180, 180)];
  return [
    arc([0, 0], [0.27, 0.45], 0, 360),
    [[-0.18, 0.27], [0.06, 0.45], [0.06, -0.45]],
    [...arc([0, 0.2], [0.25, 0.25], 160, -40), [-0.26, -0.45], [0.27, -0.45]],
    [...arc([-0.02, 0.24], [0.24, 0.21], 150, -90), ...arc([-0.02, -0.21], [0.28, 0.24], 90, -155)],
    [[0.14, -0.45], [0.14, 0.45], [-0.3, -0.2], [0.3, -0.2]],
    [[0.22, 0.45], [-0.17, 0.45], ...arc([-0.02, -0.16], [0.29, 0.29], 130, -145)],
    six,
    [[-0.27, 0.45], [0.27, 0.45], [-0.08, -0.45]],
    [...arc([0, 0.24], [0.23, 0.21], -90, 270), ...arc([0, -0.21], [0.27, 0.24], 90, -270)],
    six.map(([x, y]) => [-x, -y]),
  ];
});

/** Draws digits of some height as lines, centred on a point. */
export function traceDigits(text: string, at: Point, height: number, context: PathContext): void {
  for (const [place, digit] of [...text].entries()) {
    const shift = DIGIT_ADVANCE * (place - (text.length - 1) / 2);
    for (const [step, [x, y]] of digitLines()[Number(digit)].entries())
      context[step === 0 ? 'moveTo' : 'lineTo'](at[0] + (x + shift) * height, at[1] + y * height);
  }
}

const isNumber = (label?: Label): label is Label => /^\d+$/.test(label?.text ?? '');

/** The layer without its labels of digits, then those as lines, which need no font: a layer for each pen. */
export function withDigitStrokes(layer: Layer): Layer[] {
  const penOf = ({ color, size }: Label) => `${size} ${color}`;
  const pens = new Map<string, Label>();
  for (const { label } of layer.shapes()) if (isNumber(label)) pens.set(penOf(label), label);

  const trace = ({ text, at, size }: Label, context: PathContext) =>
    traceDigits(text, at, size * LABEL_CAP_HEIGHT, context);
  function* unlabelled(): Generator<Figure> {
    for (const figure of layer.shapes())
      yield isNumber(figure.label)
        ? { ...figure, label: undefined, trace: (pen) => figure.trace(pen) }
        : figure;
  }
  const strokes = [...pens].map(
    ([pen, { color, size }]): Layer => ({
      name: layer.name,
      stroke: color,
      strokeWidth: PEN_WIDTH * LABEL_CAP_HEIGHT * size,
      *shapes() {
        for (const { classes, label } of layer.shapes()) {
          if (isNumber(label) && penOf(label) === pen)
            yield { classes, fill: 'none', trace: (context) => trace(label, context) };
        }
      },
    }),
  );
  return [{ ...layer, shapes: unlabelled }, ...strokes];
}
