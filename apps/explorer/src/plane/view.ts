import type { Point } from '@hatfield/tiling';
import { artSection } from '../drawing/art-section.js';
import { downloadSection } from '../drawing/download-section.js';
import { layerSection } from '../drawing/layer-section.js';
import { TileSvg } from '../drawing/tile-svg.js';
import { viewOfTiles } from '../drawing/view-of-tiles.js';
import { Inspector } from '../inspector/inspector.js';
import { Scene } from '../scene/scene.js';
import type { Cluster, ShownTiling, Tile } from '../tiles/shown-tiling.js';
import { exportableOf, type Frame, frameOf } from './frame.js';
import { addNavigation } from './navigation.js';
import { placeSection } from './place-section.js';
import { scaleBar } from './scale-bar.js';
import { type PlaneState, planeFields } from './state.js';
import { VisibleCells } from './visible-cells.js';

const FEWEST_PARENTS = 4;

/** Up to the first supertile, which near the origin would be too few to show the hierarchy. */
function parentsInPlane({ parents }: ShownTiling, tile: Tile): Cluster[] {
  return parents(tile, Math.max(FEWEST_PARENTS, parents(tile).length));
}

function isInFrame([x, y]: Point, { rect, detail: { reach } }: Frame): boolean {
  const isNear = (offset: number, span: number) => offset > -reach && offset < span + reach;
  return isNear(x - rect.x, rect.width) && isNear(y - rect.y, rect.height);
}

/** The Plane tab: the whole tiling, to pan and zoom. */
export const loadPlane = viewOfTiles<PlaneState>({
  fields: planeFields,
  mount(tiling, { stage, panel, store, signal }) {
    const scene = new Scene(
      stage,
      `The plane. Arrow keys move it, plus and minus zoom, and Enter picks the ${tiling.name} in the middle.`,
    );
    const tileSvg = new TileSvg(scene.artwork);
    const cells = new VisibleCells(tiling, tileSvg);
    const inspector = new Inspector(tiling, scene, store);
    const scale = scaleBar();
    const parentsOf = (tile: Tile) => parentsInPlane(tiling, tile);
    let request = 0;

    function draw(): void {
      request = 0;
      const frame = frameOf(tiling, store.state, scene.size);
      const { camera, detail, settings } = frame;
      const showsTiles = detail.level === undefined;
      if (!cells.draw(camera, detail, settings)) drawSoon();
      tileSvg.noteFill(settings, showsTiles);
      scene.setCaption(frame.caption);
      const shows = (tile: Tile) => isInFrame(tiling.centroid(tile), frame);
      inspector.update(showsTiles ? { camera, shows, parentsOf } : undefined);
    }
    function drawSoon(): void {
      request ||= requestAnimationFrame(draw);
    }

    store.watch(({ zoom }, previous) => {
      if (zoom !== previous?.zoom) scale.show(zoom);
      if (previous) drawSoon();
      else draw();
    });
    scene.onResize(drawSoon, signal);
    signal.addEventListener('abort', () => cancelAnimationFrame(request));
    scene.toolbar.append(scale.element);
    addNavigation(scene, store, inspector);
    panel.append(
      placeSection(tiling, store),
      layerSection(tiling, store),
      tiling.formSection(store),
      artSection(tiling, { store, signal }),
      downloadSection(tiling, store, () =>
        exportableOf(tiling, frameOf(tiling, store.state, scene.size)),
      ),
    );
  },
});
