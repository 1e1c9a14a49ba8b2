import { checkedLength, type LengthUnit, lengthIn, refusal, splitLength } from './length.js';

/** The real size of a piece of material or paper. */
export interface Sheet {
  width: number;
  height: number;
  unit: LengthUnit;
}

/** The sheets that have names, upright. */
export const PAPER_SIZES: Readonly<Record<string, Sheet>> = {
  A0: { width: 841, height: 1189, unit: 'mm' },
  A1: { width: 594, height: 841, unit: 'mm' },
  A2: { width: 420, height: 594, unit: 'mm' },
  A3: { width: 297, height: 420, unit: 'mm' },
  A4: { width: 210, height: 297, unit: 'mm' },
  A5: { width: 148, height: 210, unit: 'mm' },
  A6: { width: 105, height: 148, unit: 'mm' },
  Letter: { width: 8.5, height: 11, unit: 'in' },
  Legal: { width: 8.5, height: 14, unit: 'in' },
  Tabloid: { width: 11, height: 17, unit: 'in' },
};

const PAPER = /^(?:us[\s-]?)?(\w+?)(?:[\s,:_-]*(landscape|portrait))?$/;
// The x of "px" and "pixels" parts nothing.
const BY = /(?<!pi?)[x×*]|\sby\s/;

function readSheet(text: string): Sheet {
  const [, name, turn] = PAPER.exec(text) ?? [];
  const [, paper] = Object.entries(PAPER_SIZES).find(([key]) => key.toLowerCase() === name) ?? [];
  if (paper)
    return turn === 'landscape' ? { ...paper, width: paper.height, height: paper.width } : paper;
  const sides = text.split(BY);
  if (sides.length !== 2)
    throw new RangeError('', { cause: 'it needs two sides with an x between them' });
  const [first, second] = sides;
  const { value: height, unit } = checkedLength('sheet', second);
  const width = splitLength(first)[1] ? first : first + splitLength(second)[1];
  return { width: lengthIn(checkedLength('sheet', width), unit), height, unit };
}

function checkedSides({ width, height, unit }: Sheet): Sheet {
  const [across, up] = [width, height].map((value) => checkedLength('sheet', { value, unit }));
  return { width: across.value, height: up.value, unit: up.unit };
}

/**
 * Reads and checks the size of a sheet.
 * @param sheet A size such as `300x200mm`, `12 x 8 in` or `1,2 x 0,6 m`, or a name: `A0` to `A6`, `Letter`,
 * `Legal` or `Tabloid`. Add `-landscape` to turn a named sheet.
 */
export function parseSheet(sheet: string | Sheet): Sheet {
  try {
    return checkedSides(
      typeof sheet === 'string' ? readSheet(sheet.trim().toLowerCase()) : { ...sheet },
    );
  } catch (error) {
    const names = Object.keys(PAPER_SIZES).join(', ');
    const allowed = `a size with a unit, such as 300x200mm or 12x8in, or one of ${names}, with -landscape to turn it`;
    throw refusal('sheet', allowed, sheet, String((error as Error).cause));
  }
}
