import { color } from 'd3-color';
import { mustBe } from '../checks.js';

/**
 * Colours of your own: an array, or one text with commas or spaces between them. A colour is a CSS
 * name, hexadecimal digits with or without `#`, `rgb()`, `hsl()` or `none`. Three whole numbers up
 * to 255, such as `183 232 235`, are red, green and blue. Anything else is an error.
 *
 * {@link COLORINGS} and {@link SPECTRE_COLORINGS} give the order in which the colours are used. A
 * palette that is too short starts again, so neighbouring parents may then match. Spare colours are
 * not used.
 */
export type Palette = string | readonly string[];

const BARE_HEX = /^[\da-f]+$/i;
const COLOR_FUNCTION = /^(rgb|hsl)a?\((.*)\)$/i;
// Palette sites put hyphens between colours, and a list that is copied from code has brackets and quotes.
const LIST_ITEM = /[^\s,;[\]"'(-]+(?:\([^)]*\))?/g;
/** Three or more numbers of up to three digits, perhaps in brackets, that are no part of another colour. */
const NUMBER_RUN = /[a-z]+\([^)]*\)|\(?(?<![\w#.])\d{1,3}(?:[\s,;()[\]]+\d{1,3}(?![\w.])){2,}\)?/gi;
const HEX_GREY = /^(\d)\1\1$/;
const LARGEST_CHANNEL = 255;
const COLOR_FORMS = 'a CSS colour name, #rrggbb, rgb(…), hsl(…) or none';

/** Spells decimal triples as `rgb()`. Digits such as `000 333 999` or `f00 080 00f` stay hexadecimal. */
function withTriples(text: string): string {
  return text.replace(NUMBER_RUN, (run) => {
    const numbers = run.match(/\d+/g) ?? [];
    const isDecimal = (digits: string) => !/^0\d/.test(digits) && Number(digits) <= LARGEST_CHANNEL;
    const isHex = !numbers.every(isDecimal) || numbers.every((digits) => HEX_GREY.test(digits));
    if (isHex || /^[a-z]/i.test(run)) return run;
    if (numbers.length % 3 !== 0)
      throw new RangeError(
        mustBe('palette', 'three numbers for each colour, as in rgb(1,2,3)', run),
      );
    return numbers.join().replace(/(\d+,\d+,\d+),?/g, ' rgb($1) ');
  });
}

/** The older spelling, with commas, is the one that every SVG viewer reads. */
function standardSpelling(text: string): string {
  if (BARE_HEX.test(text)) return `#${text}`;
  const [, name, inside] = COLOR_FUNCTION.exec(text.toLowerCase()) ?? [];
  if (!name) return text;
  const parts = inside.replace('deg', '').match(/[^\s,/]+/g) ?? [];
  if (parts[3]?.endsWith('%')) parts[3] = String(Number(parts[3].slice(0, -1)) / 100);
  return `${name}${parts.length > 3 ? 'a' : ''}(${parts})`;
}

function readColor(text: string): string {
  const spelling = typeof text === 'string' ? standardSpelling(withTriples(text).trim()) : '';
  if (spelling.toLowerCase() === 'none') return 'none';
  if (color(spelling)) return spelling;
  throw new RangeError(mustBe('each colour of the palette', COLOR_FORMS, text));
}

/**
 * Checks a palette in advance, and gives its colours as a list.
 * @param palette Colours such as `navy, #e9c46a, e76f51, rgb(42 157 143)`.
 */
export function parsePalette(palette: Palette): string[] {
  const items = typeof palette === 'string' ? withTriples(palette).match(LIST_ITEM) : palette;
  if (Array.isArray(items) && items.length > 0) return Array.from(items, readColor);
  throw new RangeError(mustBe('palette', 'a list of one colour or more', palette));
}
