// AssemblyScript compiles this file too, so it holds plain constants and imports nothing.

/** The cells along the side of a plot, the unit in which the network is built and remembered. */
export const PLOT_CELLS = 8;
/** How far a hillside reaches from its channel, in cells. No point is 1.75 cells from a channel. */
export const REACH = 2;

// A segment is a straight piece of a channel, in the cells of the plot that holds it.

/** The lower end. */
export const X = 0;
export const Y = 1;
export const Z = 2;
/** The unit vector that points upstream. */
export const UP_X = 3;
export const UP_Y = 4;
export const LENGTH = 5;
/** The rise of the channel in one cell. */
export const SLOPE = 6;
/** The cells that it may reach: a bit for each column, and then one for each row. */
export const CELLS = 7;
/** How steep the country is here. */
export const RELIEF = 8;
/** 0 for a river, and one more for each finer level of streams. */
export const LEVEL = 9;
export const SEGMENT_SIZE = 10;

// A valley is a segment with the hillsides that rise from it. Up to CELLS, the two are alike.

/** The rise of the hillsides in one cell. */
export const STEEPNESS = 8;
/** How far downstream the way down meets the channel, for each cell of distance from it. */
export const LEAN = 9;
/** The square of the half width of the rounded floor. */
export const FLOOR = 10;
/** The difference in height within which two hillsides blend into a round ridge. */
export const BLEND = 11;
/** The blend fades out towards the channel, from the distance whose square is 1 over this. */
export const FADE = 12;
export const VALLEY_SIZE = 13;

/** The least blend, which keeps a sharp ridge from dividing by zero. */
export const LEAST_BLEND = 1e-9;

/** The longest stream, in the cells of the level before, and how much steeper each such cell makes it. */
export const LONGEST = 1.75;
export const CURVE = 0.8;
/** How much the relief of a slope grows with the height of its foot. */
export const UPLAND = 1.2;
/** Each cell of a plot has one source. */
export const SOURCE_COUNT = PLOT_CELLS * PLOT_CELLS;

/** Two large odd numbers, from the plastic ratio, which spread the wobble's cells over all words. */
export const WOBBLE_STEP_I = -0x3ec0_5657;
export const WOBBLE_STEP_J = -0x6e1e_f25b;

// Byte addresses in the memory of the module, which is its own.

/** f32: the strength of each octave of the wobble. */
export const STRENGTHS_AT = 128;
/** f64: the sources of a plot. */
export const SOURCES_AT = 1024;
/** Past the lane arrays: the segments that those sources may join. */
export const CHANNELS_AT = 1_310_720;
/** From here on, the module keeps the valleys of the plots that it has been given. */
export const PLOTS_AT = CHANNELS_AT + 262_144;
export const MEMORY_BYTES = 4_194_304;
