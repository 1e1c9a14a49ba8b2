/** Spaces other than the plain one, and characters that do not show. Emoji need their joiner. */
const HIDDEN = /(?! )[\p{Zs}\u00ad\u200b\u200e\u200f\u2060\ufeff]/u;

/** Why a seed gives another world than the one that it seems to name, and the remedy. */
export function seedFault(seed: unknown): string | undefined {
  if (typeof seed === 'number' && Math.abs(seed) > Number.MAX_SAFE_INTEGER) {
    return `the seed ${seed} is too long for a number, so its last digits are lost; quote it to keep them all`;
  }
  if (typeof seed !== 'string') return undefined;
  const code = HIDDEN.exec(seed)?.[0].charCodeAt(0).toString(16).toUpperCase().padStart(4, '0');
  if (!code && seed === seed.normalize()) return undefined;
  const cause = code ? `a no-break space or hidden character (U+${code})` : 'decomposed accents';
  return `the seed ${JSON.stringify(seed)} has ${cause}, so it gives another world than the same text typed plainly; to get that one, type it again`;
}
