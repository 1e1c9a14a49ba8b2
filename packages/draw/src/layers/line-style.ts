import { checkedColor, mustBe } from '../checks.js';

/** How a layer draws its lines. Each layer has defaults of its own. */
export interface LineStyle {
  /** The colour of the lines, as CSS or `none`. Default: the layer's own. */
  stroke?: string;
  /** The width of the lines, in tile units. Default: the layer's own. */
  strokeWidth?: number;
}

/** The colour of outlines and of text on a light ground. */
export const SLATE = '#2b3f4a';

export function checkedStrokeWidth(name: string, width: number): number {
  if (Number.isFinite(width) && width >= 0) return width;
  throw new RangeError(mustBe(name, 'a finite number of at least 0', width));
}

/** The caller's line style, checked and completed. */
export function lineStyle(options: LineStyle, defaults: Required<LineStyle>): Required<LineStyle> {
  const { stroke = defaults.stroke, strokeWidth = defaults.strokeWidth } = options;
  return {
    stroke: checkedColor('stroke', stroke),
    strokeWidth: checkedStrokeWidth('strokeWidth', strokeWidth),
  };
}
