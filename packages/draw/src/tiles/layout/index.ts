export { joinOutlines } from '../../fabricate/geometry/join-areas.js';
export type { TileSource } from './choose-tiles.js';
export { type Layout, type LayoutDrawing, layOut } from './lay-out.js';
export type { LayoutOptions } from './options.js';
export { type Piece, piecesCsv } from './piece-list.js';
export { describePurchase, describeReport, type LayoutReport, type Purchase } from './report.js';
export type { LayoutWarning } from './warnings.js';
