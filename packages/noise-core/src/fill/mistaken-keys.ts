// A grid may be any object, such as a canvas or a camera, so unknown keys are no error. But a number
// under one of these names, with the real key missing, would silently give another picture.

const OWN_KEYS = ['x', 'y', 'z', 'w', 'width', 'height', 'depth', 'step'];
/** What people write for `step`, typing errors included. */
const FOR_STEP =
  /^([xy]_?)?(scale|freq(uency)?|spacing|step_?size|s[tep]{2,4}|st[^o]p|s.ep|ste.)(_?[xy])?$/i;
/** What people write for `x` and `y`. A group is the axis. */
const FOR_START =
  /^(?:origin|(?:origin|offset|start)_?([xy])|([xy])_?(?:0|origin|offset|start)?)$/i;

/** Throws if a key of the grid plainly stands for a missing `step`, `x` or `y`. */
export function refuseMistakenKeys(grid: Record<string, unknown>, frequency: number): void {
  for (const key of Object.keys(grid)) {
    if (OWN_KEYS.includes(key)) continue;
    const start = FOR_START.exec(key);
    const meant = start
      ? (start[1] ?? start[2] ?? 'x and y').toLowerCase()
      : FOR_STEP.test(key) && 'step';
    if (!meant || meant.split(' ').some((name) => grid[name] !== undefined)) continue;
    const value = grid[key];
    // The default does no harm, and nor does a scale that the noise's frequency already applies.
    const matters = (part: unknown) =>
      typeof part === 'number' &&
      (start ? part !== 0 : part !== 1 && part !== frequency && 1 / part !== frequency);
    if (Object.values(typeof value === 'object' ? { ...value } : [value]).some(matters)) {
      throw new TypeError(
        `a grid has no "${key}"; use ${meant}: its samples lie step apart, from x and y on`,
      );
    }
  }
}
