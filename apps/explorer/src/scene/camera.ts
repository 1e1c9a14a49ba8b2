import type { Point, Rect } from '@hatfield/tiling';

/** In CSS pixels. */
export interface Size {
  width: number;
  height: number;
}

/** The point of the plane at the middle of a picture, and the pixels per tile unit. */
export interface Camera extends Size {
  x: number;
  y: number;
  zoom: number;
}

export function toScreen(camera: Camera, [x, y]: Point): Point {
  const { width, height, zoom } = camera;
  return [width / 2 + (x - camera.x) * zoom, height / 2 - (y - camera.y) * zoom];
}

export function toPlane(camera: Camera, [left, top]: Point): Point {
  const { width, height, zoom } = camera;
  return [camera.x + (left - width / 2) / zoom, camera.y - (top - height / 2) / zoom];
}

export function rectInView(camera: Camera): Rect {
  const [x, y] = toPlane(camera, [0, camera.height]);
  return { x, y, width: camera.width / camera.zoom, height: camera.height / camera.zoom };
}

/** Pixels to keep free around a picture. */
export interface Margins {
  top: number;
  bottom: number;
  side: number;
}

/** The camera that shows all of `rect` as large as the margins allow. */
export function cameraOn(rect: Rect, size: Size, { top, bottom, side }: Margins): Camera {
  const zoom = Math.min(
    Math.max(1, size.width - 2 * side) / rect.width,
    Math.max(1, size.height - top - bottom) / rect.height,
  );
  const y = rect.y + rect.height / 2 + (top - bottom) / 2 / zoom;
  return { ...size, x: rect.x + rect.width / 2, y, zoom };
}
