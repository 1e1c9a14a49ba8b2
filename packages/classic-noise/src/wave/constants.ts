// AssemblyScript compiles this file too, so it holds plain constants and imports nothing.

// A site's window along one axis is t³·(1 − FLATTENING·t), where t = 1 − (Δ/REACH)². These two
// numbers make the sum of the squared windows even to 0.15%, which is what hides the lattice.
export const REACH = 1.5;
export const FLATTENING = 0.3;
/** The most that the windows on one axis add up to, 1.0300869, rounded up. */
export const PEAK = 1.0301;

/** Turns of a wave in one cell. */
export const WAVE_NUMBER = 0.5;
/** In space, the top bits of a hash pick one of 2¹⁰ directions. The bits below them start the wave. */
export const SPACE_DIRECTION_BITS = 10;
/** A turn, in the steps in which a wave's start and the phase are counted: 2³². */
export const TURN_STEPS = 4294967296.0;
/** Past the salts of the other noises, so that waves are unrelated to them at the same seed. */
export const SITE_SALT = 9;

// sin(2π·t) within a quarter turn, to 4e-9: the odd polynomial through the Chebyshev nodes. It is
// four operations shorter than the series that other noises' values depend on.
export const SINE_1 = 6.28318515913;
export const SINE_3 = -41.3416548271;
export const SINE_5 = 81.6009923059;
export const SINE_7 = -76.5495312921;
export const SINE_9 = 39.5349213574;

// Single precision needs fewer terms: the minimax polynomials for sin(2π·t), to 6e-7, and for its
// derivative, to 3e-7.
export const SHORT_SINE_1 = 6.283164044;
export const SHORT_SINE_3 = -41.33714237;
export const SHORT_SINE_5 = 81.34076888;
export const SHORT_SINE_7 = -70.99343319;
export const SINE_SLOPE_0 = 6.283185015;
export const SINE_SLOPE_2 = -124.0248719;
export const SINE_SLOPE_4 = 407.9960658;
export const SINE_SLOPE_6 = -535.580791;
export const SINE_SLOPE_8 = 353.3812983;

// Offsets from OWN_AT in the module's memory, after the directions in space.
/** i32: the dimensions, the phase in steps, and each axis's period in cells or 0. */
export const SETTINGS_OFFSET = 16384;
export const ARRAYS_OFFSET = SETTINGS_OFFSET + 64;
