import { type Layer, type PathContext, toSvg, tracePolygon } from '@hatfield/draw';
import { layOut, type Piece } from '@hatfield/draw/fabricate';
import { type Point, spectreTiling } from '@hatfield/tiling';

const RADIUS = 9.5;
const FRAME_WIDTH = 1.2;
const WOOD = { frame: '#b98a5a', tray: '#5d4230', line: '#3b2a1f', shadow: '#2a1c1255' };
const STAINS = ['#f1dcb0', '#e0b678', '#cf7a52', '#5e9c9a'];
/** The pieces under these points are lifted out, turned, and laid down at these places. */
const LIFTED = [
  { from: [4.5, 3], to: [8.2, 8], turn: 0.5 },
  { from: [-2.5, -4], to: [-8.1, -8.1], turn: -0.35 },
] as const;
const SHADOW_DROP = 0.22;
const CIRCLE_CORNERS = 180;

type Outline = readonly Point[];

function layerOf(shapes: [fill: string, outline: Outline][], stroke = WOOD.line): Layer {
  const figures = shapes.map(([fill, outline]) => {
    return { classes: ['wood'], fill, trace: (pen: PathContext) => tracePolygon(outline, pen) };
  });
  return { name: 'puzzle', stroke, strokeWidth: 0.06, shapes: () => figures };
}

const circle = (radius: number): Outline =>
  Array.from({ length: CIRCLE_CORNERS }, (_, corner) => {
    const angle = (2 * Math.PI * corner) / CIRCLE_CORNERS;
    return [radius * Math.cos(angle), radius * Math.sin(angle)];
  });

function laidDown({ rings, center }: Piece, [toX, toY]: Point, turn: number): Outline {
  const [cos, sin] = [Math.cos(turn), Math.sin(turn)];
  return rings[0].map(([x, y]) => {
    const [dx, dy] = [x - center[0], y - center[1]];
    return [toX + dx * cos - dy * sin, toY + dx * sin + dy * cos];
  });
}

/** A round puzzle of spectres with tabs in its frame, with two pieces lifted out, as SVG. */
export function puzzlePicture(): string {
  const pieces = layOut({
    tile: 'spectre',
    curve: 'tab',
    regions: [{ x: 0, y: 0, radius: RADIUS }],
    clip: true,
    joinSlivers: true,
    coloring: 'four',
    palette: STAINS,
  }).pieces();
  const lifted = LIFTED.map(({ from: [x, y], to, turn }) => {
    const piece = pieces.find(({ id }) => id === spectreTiling.id(spectreTiling.at(x, y))) as Piece;
    return { piece, outline: laidDown(piece, to, turn) };
  });
  const resting = pieces.filter((each) => lifted.every(({ piece }) => piece !== each));
  const dropped = (outline: Outline): Outline =>
    outline.map(([x, y]) => [x + SHADOW_DROP, y - SHADOW_DROP]);
  const layers = [
    layerOf([
      [WOOD.frame, circle(RADIUS + FRAME_WIDTH)],
      [WOOD.tray, circle(RADIUS)],
    ]),
    layerOf(resting.map(({ color, rings }) => [color, rings[0]])),
    layerOf(
      lifted.map(({ outline }) => [WOOD.shadow, dropped(outline)]),
      'none',
    ),
    layerOf(lifted.map(({ piece, outline }) => [piece.color, outline])),
  ];
  const reach = RADIUS + 2.2;
  const page = { x: -reach, y: -reach, width: 2 * reach, height: 2 * reach };
  // Two decimals are finer than a pixel, and make the file a third smaller.
  return toSvg(layers, { title: 'A puzzle', page, width: 520 }).replace(
    /(?<=\.\d\d)\d+(?=[,LZ])/g,
    '',
  );
}
