/** Ground counts as a hollow when water would stand deeper than this many standard deviations. */
const DEPTH = 0.05;

/**
 * The share of a square map's land that lies under standing water once every closed hollow is
 * filled until it spills. Water leaves at the sea and at the map's edge, over eight neighbours.
 */
export function hollowShare(heights, seaLevel = 0) {
  const side = Math.sqrt(heights.length);
  const water = heights.map((height, at) => {
    const onEdge = [at % side, Math.floor(at / side)].some((v) => v === 0 || v === side - 1);
    return onEdge || height <= seaLevel ? height : Infinity;
  });
  const steps = [-1, 0, 1].flatMap((row) => [-1, 0, 1].map((column) => row * side + column));
  const order = Uint32Array.from(heights.keys()).sort((a, b) => heights[a] - heights[b]);
  // Flood everything, and drain it until nothing changes.
  for (let hasChanged = true; hasChanged; ) {
    hasChanged = false;
    for (const at of order) {
      if (water[at] === heights[at]) continue;
      let lowest = Infinity;
      for (const step of steps) lowest = Math.min(lowest, water[at + step]);
      const level = Math.max(heights[at], lowest);
      hasChanged ||= level < water[at];
      water[at] = level;
    }
  }
  const land = [...heights.keys()].filter((at) => heights[at] > seaLevel);
  const meanOf = (term) => land.reduce((sum, at) => sum + term(heights[at]), 0) / land.length;
  const mean = meanOf((height) => height);
  const depth = DEPTH * Math.sqrt(meanOf((height) => (height - mean) ** 2));
  return land.filter((at) => water[at] - heights[at] > depth).length / land.length;
}
