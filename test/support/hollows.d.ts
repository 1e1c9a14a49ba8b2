export function hollowShare(heights: Float32Array, seaLevel?: number): number;
