// The substitution of Smith, Myers, Kaplan and Goodman-Strauss, "A chiral aperiodic monotile" (2023).
import type { SpectreKind } from '../types.js';

/** The nine kinds, in the paper's order. */
export const SPECTRE_KINDS: readonly SpectreKind[] = [
  'Gamma',
  'Delta',
  'Theta',
  'Lambda',
  'Xi',
  'Pi',
  'Sigma',
  'Phi',
  'Psi',
];

/** The nested supertile of this level covers the plane out to its limit. */
export const MAX_LEVEL = 28;

/** The kind of the child in each of a supertile's eight seats. */
// biome-ignore format: a table
export const CHILD_KINDS: Record<SpectreKind, readonly (SpectreKind | undefined)[]> = {
  Gamma:  ['Pi',  'Delta', undefined, 'Theta', 'Sigma', 'Xi',  'Phi',    'Gamma'],
  Delta:  ['Xi',  'Delta', 'Xi',      'Phi',   'Sigma', 'Pi',  'Phi',    'Gamma'],
  Theta:  ['Psi', 'Delta', 'Pi',      'Phi',   'Sigma', 'Pi',  'Phi',    'Gamma'],
  Lambda: ['Psi', 'Delta', 'Xi',      'Phi',   'Sigma', 'Pi',  'Phi',    'Gamma'],
  Xi:     ['Psi', 'Delta', 'Pi',      'Phi',   'Sigma', 'Psi', 'Phi',    'Gamma'],
  Pi:     ['Psi', 'Delta', 'Xi',      'Phi',   'Sigma', 'Psi', 'Phi',    'Gamma'],
  Sigma:  ['Xi',  'Delta', 'Xi',      'Phi',   'Sigma', 'Pi',  'Lambda', 'Gamma'],
  Phi:    ['Psi', 'Delta', 'Psi',     'Phi',   'Sigma', 'Pi',  'Phi',    'Gamma'],
  Psi:    ['Psi', 'Delta', 'Psi',     'Phi',   'Sigma', 'Psi', 'Phi',    'Gamma'],
};

/** The turn of each seat, for children of an even level. Odd levels turn the other way. */
export const SEAT_TURNS = [0, 2, 2, 4, 6, 6, 8, 4];

/** For seats 1 to 7: a key point of the child, and the key of the child before that it lies on. */
// biome-ignore format: one pair a line would hide the list
export const SEAT_JOINS = [[1, 3], [0, 2], [1, 3], [1, 3], [0, 2], [1, 3], [3, 3]];

/** A supertile's four key points, each as a seat and a key of the child there. */
// biome-ignore format: one pair a line would hide the list
export const PARENT_KEYS = [[6, 2], [5, 1], [3, 2], [0, 1]];

/** The corners of the base tile that are the key points of level 0. */
export const KEY_CORNERS = [3, 5, 7, 11];

/** A level-0 Gamma, the mystic, has a second spectre at this corner, turned one step further. */
export const MYSTIC_CORNER = 8;
