import {
  COLOR_MAPS,
  type ColorMapName,
  type ColorStop,
  MAP_FORMATS,
  type MapFormat,
  type MapFormatName,
  PROJECTIONS,
  type ProjectionName,
  type Recipe,
  type RecipeInput,
  STYLE_OPTIONS,
} from '@hatfield/render';
import { type Command, InvalidArgumentError, Option } from 'commander';
import { namedNumbersParser, parseNumber, parsePeriod, parseSize } from '../flags/parsers.js';
import { flagOf, specOption, tableOption } from '../flags/spec-flags.js';
import { warn } from '../terminal/messages.js';

type Size = ReturnType<typeof parseSize>;

const FLAT = { summary: 'a window of an endless map (the default)' };

/** The flags that choose the window and how it is painted. */
export interface PictureFlags {
  size?: Size;
  origin?: { x: number; y: number };
  scale?: number;
  period?: Size;
  projection?: ProjectionName | 'flat';
  radius?: number;
  colormap?: ColorMapName;
  shading?: number;
  relief?: number;
  stops?: ColorStop[];
  seaLevel?: number | 'none';
  rivers?: number;
}

function parseStops(text: string): ColorStop[] {
  return text.split(/,(?![^(]*\))/).map((stop) => {
    const parts = stop.split(/[:=]/);
    if (parts.length !== 2) {
      throw new InvalidArgumentError(
        `Expected a value and a colour in "${stop.trim()}", as in -1:navy,0:eda,1:white.`,
      );
    }
    return [parseNumber(parts[0]), parts[1]];
  });
}

/** Adds `--scale` and `--period`, which together decide where a noise repeats. */
export function addScaleFlags(command: Command): Command {
  return command
    .option('--scale <number>', "pixels per noise unit (default: the type's own)", parseNumber)
    .option(
      '--period <WxH>',
      'pixels after which the map repeats; 512xInfinity wraps one axis',
      parsePeriod,
    );
}

/** Adds the flags of `PictureFlags`. None has a default here, which would override a recipe. */
export function addPictureFlags(command: Command): Command {
  command
    .optionsGroup('Window:')
    .option('--size <WxH>', 'in pixels; one number makes a square (default: 1024x1024)', parseSize)
    .option(
      '--origin <x,y>',
      'top left corner on the endless map, in pixels (default: 0,0)',
      namedNumbersParser(['x', 'y']),
    );
  return addScaleFlags(command)
    .optionsGroup("Planet (for the 3D and 4D types; a cube's --size is that of one face):")
    .addOption(tableOption('--projection <name>', { flat: FLAT, ...PROJECTIONS }))
    .addOption(
      new Option('--radius <number>', 'in noise units; a larger planet has more continents')
        .argParser(parseNumber)
        .conflicts('scale'),
    )
    .optionsGroup('Style (grey by default):')
    .addOption(tableOption('--colourmap, --colormap <name>', COLOR_MAPS))
    .addOption(specOption('shading', STYLE_OPTIONS.shading))
    .addOption(specOption('relief', STYLE_OPTIONS.relief))
    .addOption(specOption('rivers', STYLE_OPTIONS.rivers))
    .addOption(
      new Option('--stops <value:colour,...>', 'colours of your own, as in -1:navy,0:eda,1:white')
        .argParser(parseStops)
        .conflicts('colormap'),
    )
    .option(
      '--sea-level <number>',
      `${STYLE_OPTIONS.seaLevel.summary}; none takes a recipe's sea away`,
      (text) => (text.trim().toLowerCase() === 'none' ? 'none' : parseNumber(text)),
    );
}

/** What the flags change in a recipe. */
export function pictureChanges(flags: PictureFlags): Pick<RecipeInput, 'view' | 'style'> {
  const { size, origin, scale, period, projection, radius, colormap, shading, relief } = flags;
  const { stops, seaLevel, rivers } = flags;
  return {
    view: {
      ...size,
      origin: origin && [origin.x, origin.y],
      scale,
      period: period && [period.width, period.height],
      projection,
      radius,
    },
    style: {
      colormap,
      shading,
      relief,
      stops,
      rivers,
      seaLevel: seaLevel === 'none' ? null : seaLevel,
    },
  };
}

/** Warns of each flag of the style that leaves no trace in a format. */
export function warnOfIdleStyle(recipe: Recipe, name: MapFormatName, flags: PictureFlags): void {
  const { summary, unusedStyle }: MapFormat = MAP_FORMATS[name];
  for (const key of unusedStyle?.(recipe) ?? []) {
    if (key in flags) warn(`${flagOf(key)} has no effect on this file (${summary})`);
  }
}
