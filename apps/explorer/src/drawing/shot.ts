import { type Figure, type Layer, layerBounds, tracePolygon } from '@hatfield/draw';
import { type Point, planeMatrix, type Rect, TILE_SHAPES } from '@hatfield/tiling';
import { growRect, rectsMeet } from '@hatfield/tiling/internal';
import { type Camera, rectInView, toPlane } from '../scene/camera.js';
import { type Ink, LABEL_PIXELS, type Mark } from '../scene/marks.js';
import { toHatPlane } from '../tiles/form.js';
import { placedFigure } from './paint-layer.js';
import { type Content, lineThinning } from './tile-svg.js';

/** What is on the screen. */
export interface Shot {
  /** In the true coordinates of their shape. They may reach beyond the view. */
  layers: readonly Layer[];
  content: Content;
  camera: Camera;
  marks?: readonly Mark[];
  /** Whether the camera is fitted to all of the layers. */
  isWhole?: boolean;
}

/** What a picture file holds. Without a page, the file fits the layers. */
export interface Print {
  layers: Layer[];
  page?: Rect;
}

const onPaper = (ink?: Ink) => (!ink || ink[0] === 'transparent' ? 'none' : ink[0]);

function markLayer({ name, polygons, fill, line, label }: Mark, camera: Camera): Layer {
  const place = (at: Point) => toPlane(camera, at);
  const figure: Figure = {
    classes: [name],
    fill: onPaper(fill),
    label: label && {
      text: label.text,
      at: place(label.at),
      size: LABEL_PIXELS / camera.zoom,
      color: onPaper(label.ink),
    },
    trace(context) {
      for (const corners of polygons) tracePolygon(corners.map(place), context);
    },
  };
  const strokeWidth = (line?.width ?? 0) / camera.zoom;
  return { name, stroke: onPaper(line?.ink), strokeWidth, shapes: () => [figure] };
}

/** The layers turned, marked and cropped as on the screen. They keep their size, so a real edge length holds. */
export function printOf({ layers, content, camera, marks = [], isWhole }: Shot): Print {
  const { shape = TILE_SHAPES.hat, unit = 1 } = content;
  const [re, im] = planeMatrix(shape);
  const scale = Math.hypot(re, im);
  const unmorph = toHatPlane(shape);
  const place = (x: number, y: number) => unmorph(x * scale, y * scale);
  const seen = { ...camera, x: camera.x * scale, y: camera.y * scale, zoom: camera.zoom / scale };
  const page = isWhole ? undefined : rectInView(seen);
  const thinning = page ? scale * lineThinning(camera.zoom * unit) : 1;
  const isInView = (layer: Layer, figure: Figure) =>
    !page ||
    rectsMeet(
      growRect(layerBounds([{ ...layer, shapes: () => [figure] }]), layer.strokeWidth),
      page,
    );
  const tiles = layers.map((layer) => {
    const figures = Array.from(layer.shapes(), (figure) => placedFigure(figure, place));
    const shown = figures.filter((figure) => isInView(layer, figure));
    return { ...layer, strokeWidth: layer.strokeWidth * thinning, shapes: () => shown };
  });
  const inked = marks.filter(
    ({ polygons, fill, line }) => polygons.length > 0 && onPaper(fill ?? line?.ink) !== 'none',
  );
  return { layers: [...tiles, ...inked.map((mark) => markLayer(mark, seen))], page };
}
