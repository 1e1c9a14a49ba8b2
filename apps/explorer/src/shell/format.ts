/** A number with commas and a true minus sign. */
export function formatNumber(value: number, maximumFractionDigits = 0): string {
  const text = value.toLocaleString('en-US', { maximumFractionDigits });
  return text === '-0' ? '0' : text.replace('-', '−');
}

/** Such as "1 hat" or "1,156 hats". */
export function formatCount(count: number, noun: string): string {
  return `${formatNumber(count)} ${noun}${count === 1 ? '' : 's'}`;
}

function inDigits(value: number, digits: string): string {
  return String(value).replace(/\d/g, (digit) => digits[Number(digit)]);
}

const LARGEST_IN_FULL = 1e7;

/** A positive number to two digits, with a power of ten if it is long. */
export function formatRoughly(value: number): string {
  if (value < LARGEST_IN_FULL) return formatNumber(Number(value.toPrecision(2)), 2);
  const [lead, power] = value.toExponential(1).split('e').map(Number);
  return `${lead === 1 ? '' : `${lead} × `}10${inDigits(power, '⁰¹²³⁴⁵⁶⁷⁸⁹')}`;
}

/** Such as "H₂". */
export function formatCluster(symbol: string, level: number): string {
  return symbol + inDigits(level, '₀₁₂₃₄₅₆₇₈₉');
}

/** Such as "(4, −2.5)", with no commas between thousands. */
export function formatTuple(values: readonly number[]): string {
  return `(${values.map((value) => formatNumber(value, 2).replaceAll(',', '')).join(', ')})`;
}

export function capitalized(text: string): string {
  return text[0].toUpperCase() + text.slice(1);
}

/** Such as "a, b and c". */
export const formatList = (names: readonly string[]) => new Intl.ListFormat('en-GB').format(names);

/** A library's message as a sentence. */
export const sentenceOf = (message: string) => capitalized(message).replace(/\.?$/, '.');
