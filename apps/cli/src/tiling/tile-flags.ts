import { type BuiltInLook, type SavedTiles, TILES, type TileName } from '@hatfield/draw';
import { flagOf } from '../flags/spec-flags.js';

/** The flags that say which tile it is. */
export interface TileFlags {
  tile?: TileName;
  from?: string;
}

const LOOKS = Object.entries(TILES) as [TileName, BuiltInLook][];

/** The flags that not every tile takes. */
const ownFlags = ({ formOptions, hasBorder }: BuiltInLook): string[] => [
  ...formOptions,
  ...(hasBorder ? ['border'] : []),
];

/** The values that a tile allows, for the flags that every tile takes. */
const choicesOf = ({
  tiling,
  layers,
  colorings,
}: BuiltInLook): Record<string, readonly string[]> => ({
  kind: tiling.kinds,
  layers: Object.keys(layers),
  color: Object.keys(colorings),
});

/** The tile of the saved file, or else of `--tile`. Throws for a flag that fits only another. */
export function tileFromFlags(flags: TileFlags, saved?: SavedTiles): TileName {
  const tile = saved?.tile ?? flags.tile ?? LOOKS[0][0];
  const own = TILES[tile];
  for (const [other, look] of LOOKS.filter(([name]) => name !== tile)) {
    const ofFlag = flags.tile ? `, but --tile is ${tile}` : `; add --tile ${other}`;
    const reason = saved ? `, but ${flags.from} holds ${tile}s` : ofFlag;
    const misfit = (typed: string, advice = '') =>
      new RangeError(`${typed} is for ${other}s${reason}${advice}`);

    if (flags.tile === other) throw misfit(`--tile ${other}`);
    const flag = ownFlags(look).find((name) => name in flags && !ownFlags(own).includes(name));
    if (flag) throw misfit(flagOf(flag));
    for (const [name, allowed] of Object.entries(choicesOf(own))) {
      const isForeign = (value: string) =>
        !allowed.includes(value) && choicesOf(look)[name].includes(value);
      const value = [Reflect.get(flags, name) ?? []].flat().find(isForeign);
      if (value) throw misfit(`${flagOf(name)} ${value}`, `; ${tile}s have ${allowed.join(', ')}`);
    }
  }
  return tile;
}
