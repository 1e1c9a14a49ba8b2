// AssemblyScript compiles this file too, so it holds plain constants and imports nothing.

/** The most columns in a block, and the most points in a batch. */
export const BLOCK_WIDTH = 512;
/** The most rows in a block. A block then fits a core's second-level cache. */
export const BLOCK_HEIGHT = 128;
/** Values from one row of a block to the next. The padding spreads a column over the cache's sets. */
export const BLOCK_STRIDE = BLOCK_WIDTH + 16;

// Byte addresses in the memory that modules share.

/** Two i32: the seed key's line and site words. */
export const KEY_AT = 64;
/** f32 pairs: the table of directions. */
export const DIRECTIONS_AT = 1024;
/** Four axes of BLOCK_STRIDE f64 coordinates each. */
export const AXES_AT = 4096;
/** Bytes from one axis to the next. */
export const AXIS_BYTES = BLOCK_STRIDE * 8;
/** 16 KiB of working space for the routines that modules share. */
export const SCRATCH_AT = AXES_AT + 4 * AXIS_BYTES;
/** The f32 results. */
export const VALUES_AT = SCRATCH_AT + 16384;
/** Bytes in the values of a block. */
export const BLOCK_BYTES = BLOCK_STRIDE * BLOCK_HEIGHT * 4;
/** From here up to 1 MiB, the running module keeps its own data. */
export const OWN_AT = VALUES_AT + BLOCK_BYTES;
/** @deprecated No module of Hatfield uses these last 32 KiB of the first MiB. */
export const CALL_SLOTS_AT = 1_015_808;

/** The unit in which WebAssembly counts memory. */
export const PAGE_BYTES = 65_536;
/** 128 KiB that outlast a change of module: hat noise's cache of labels. */
export const KEPT_AT = 17 * PAGE_BYTES;
/** 30 lane arrays, in which one pass over a batch leaves its results for the next. */
export const LANES_AT = 19 * PAGE_BYTES;
/** Bytes from one lane array to the next, and from one row of a block to the next. */
export const ROW_BYTES = BLOCK_STRIDE * 4;
/** The workspaces, each four axes and the values of a block. */
export const WORKSPACES_AT = 20 * PAGE_BYTES;
