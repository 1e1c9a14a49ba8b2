import { hash2D, mix, type SeedKey } from '@hatfield/noise-core/internal';
import { type Country, DIP, RISE, reliefAt } from './country.js';
import { signedShare, snap } from './segments.js';

// Rivers join the nodes of a jittered triangular lattice, whose odd rows are shifted by a half.

/** The distance between rows: near √¾, but exact in binary, so that far nodes lose no precision. */
export const ROW = 7 / 8;
/** How far a node may lie from its place, along each axis. */
const JITTER = 0.25;
/** Whole neighbourhoods are also swayed and turned, which hides the rows. This is by how much. */
const SWAY = 1;
/** The nodes between two places of unrelated sway. */
const SWAY_CELL = 4;
/** The most steps from a node to its sea or sink. A fixed number is what keeps the land local. */
const ROUNDS = 24;
/** How much the rock's hardness varies. Rivers seek the soft places, and so meet. */
const HARDNESS = 0.8;
/** How far over the base a sink lies, at least. */
const SINK_HEIGHT = 0.3;
/** Few nodes start much lower than this many steps of climb, so that sinks lie far apart. */
const SINK_SPREAD = 16;

/** The nodes along the side of a province, which are all worked out together. */
const PROVINCE = 32;
const MARGIN = ROUNDS + 2;
const SIDE = PROVINCE + 2 * MARGIN;
const NODE_SIZE = 5;
const NO_WAY = -1;

/** The steps to the six neighbours in a row, and along it from an even row and from an odd one. */
const ROW_STEPS = [0, 1, 1, 0, -1, -1];
const COLUMN_STEPS = [
  [1, 0, -1, -1, -1, 0],
  [1, 1, 0, -1, 0, 1],
];
export const WAYS = ROW_STEPS.length;

/** A place where rivers may start, meet or end. */
export interface RiverNode {
  readonly column: number;
  readonly row: number;
  /** Its position, from (column, row · ROW). */
  readonly dx: number;
  readonly dy: number;
  readonly z: number;
  readonly relief: number;
  /** Which neighbour it drains to, or -1 in the sea and in a sink. */
  readonly way: number;
}

/** The nodes of a land, and which drains to which. */
export interface Drainage {
  node(column: number, row: number): RiverNode;
  neighbor(node: RiverNode, way: number): RiverNode;
  /** The node that this one drains to, which is strictly lower. */
  below(node: RiverNode): RiverNode | undefined;
}

/** A province with its margin. */
interface Survey {
  readonly dx: Float32Array;
  readonly dy: Float32Array;
  readonly relief: Float32Array;
  /** How much a river climbs in one spacing. */
  readonly rise: Float32Array;
  readonly z: Float32Array;
  readonly climbs: Float32Array;
}

/** Writes a smooth random shift of a node, from −1 to 1 along each axis. */
function measureSway(key: SeedKey, column: number, row: number, out: Float64Array): void {
  const [i, j] = [Math.floor(column / SWAY_CELL), Math.floor(row / SWAY_CELL)];
  const [u, v] = [column / SWAY_CELL - i, row / SWAY_CELL - j];
  out[0] = out[1] = 0;
  for (let corner = 0; corner < 4; corner++) {
    const hash = hash2D(key, (i + (corner & 1)) | 0, (j + (corner >> 1)) | 0, -2);
    const weight = (corner & 1 ? u : 1 - u) * (corner >> 1 ? v : 1 - v);
    out[0] += weight * signedShare(hash);
    out[1] += weight * signedShare(hash >> 16);
  }
}

function surveyNodes({ key, altitude }: Country, left: number, top: number): Survey {
  const [dx, dy, relief, rise, z] = [0, 0, 0, 0, 0].map(() => new Float32Array(SIDE * SIDE));
  const sway = new Float64Array(2);
  for (let row = 0, at = 0; row < SIDE; row++) {
    for (let column = 0; column < SIDE; column++, at++) {
      const hash = hash2D(key, (left + column) | 0, (top + row) | 0, 0);
      measureSway(key, left + column, top + row, sway);
      dx[at] = (row & 1) / 2 + snap(JITTER * signedShare(hash) + SWAY * sway[0]);
      dy[at] = snap(JITTER * signedShare(hash >> 16) + SWAY * sway[1]);
      const height = altitude(left + column + dx[at], (top + row) * ROW + dy[at]);
      relief[at] = reliefAt(height);
      const more = mix(hash);
      rise[at] = RISE * reliefAt(Math.max(height, 0)) * (1 + HARDNESS * signedShare(more));
      const luck = Math.sqrt(Math.sqrt((more >>> 16) / 2 ** 16));
      z[at] = height < 0 ? -DIP : height + SINK_HEIGHT + SINK_SPREAD * RISE * relief[at] * luck;
    }
  }
  return { dx, dy, relief, rise, z, climbs: new Float32Array(SIDE * SIDE * WAYS) };
}

/** From a node of a survey to its neighbours, in an even row and then in an odd one. */
const STRIDES = /* @__PURE__ */ Int32Array.from(
  COLUMN_STEPS.flat(),
  (step, at) => step + ROW_STEPS[at % WAYS] * SIDE,
);

/** How much a river climbs between a node and each of its neighbours. */
function measureClimbs({ dx, dy, rise, climbs }: Survey): void {
  for (let row = 0; row < SIDE - 1; row++) {
    for (let way = 0; way < WAYS / 2; way++) {
      const stride = STRIDES[(row & 1) * WAYS + way];
      const [stepX, stepY] = [COLUMN_STEPS[row & 1][way], ROW_STEPS[way] * ROW];
      for (let from = row * SIDE + 1; from < (row + 1) * SIDE - 1; from++) {
        const to = from + stride;
        const across = stepX + dx[to] - dx[from];
        const along = stepY + dy[to] - dy[from];
        const climb = (Math.sqrt(across * across + along * along) * (rise[from] + rise[to])) / 2;
        climbs[from * WAYS + way] = climbs[to * WAYS + way + WAYS / 2] = climb;
      }
    }
  }
}

/** Lowers each node to the cheapest climb from a neighbour, one step further in each round. */
function relax({ z, climbs }: Survey): void {
  const next = z.slice();
  const isLowered = new Uint8Array(z.length).fill(1);
  const wasLowered = new Uint8Array(z.length);
  for (let round = 1; round <= ROUNDS; round++) {
    wasLowered.set(isLowered);
    isLowered.fill(0);
    // Nodes nearer to the edge than this can no longer reach the province.
    for (let row = round; row < SIDE - round; row++) {
      const strides = (row & 1) * WAYS;
      for (let at = row * SIDE + round, end = (row + 1) * SIDE - round; at < end; at++) {
        if (wasLowered[at] === 0) continue;
        for (let way = 0; way < WAYS; way++) {
          const to = at + STRIDES[strides + way];
          const height = Math.fround(z[at] + climbs[at * WAYS + way]);
          if (height >= next[to]) continue;
          next[to] = height;
          isLowered[to] = 1;
        }
      }
    }
    z.set(next);
  }
}

function wayDown({ z, climbs }: Survey, at: number): number {
  let best = NO_WAY;
  for (let way = 0, least = Infinity; way < WAYS; way++) {
    const height = z[at + STRIDES[((at / SIDE) & 1) * WAYS + way]];
    const cost = height + climbs[at * WAYS + way];
    if (height >= z[at] || cost >= least) continue;
    best = way;
    least = cost;
  }
  return best;
}

function buildProvince(country: Country, left: number, top: number): Float32Array {
  const survey = surveyNodes(country, left - MARGIN, top - MARGIN);
  measureClimbs(survey);
  relax(survey);
  const { dx, dy, z, relief } = survey;
  const nodes = new Float32Array(PROVINCE * PROVINCE * NODE_SIZE);
  for (let index = 0; index < PROVINCE * PROVINCE; index++) {
    const at = (Math.floor(index / PROVINCE) + MARGIN) * SIDE + (index % PROVINCE) + MARGIN;
    nodes.set([dx[at], dy[at], z[at], relief[at], wayDown(survey, at)], index * NODE_SIZE);
  }
  return nodes;
}

/** Works out a country's rivers where they are asked for. */
export function createDrainage(country: Country): Drainage {
  // The origin lies in the middle of a province, so that a first view needs only one.
  const start = (index: number) => (index - 0.5) * PROVINCE;
  const province = country.cache.remember((i, j) => buildProvince(country, start(i), start(j)));
  const node = (column: number, row: number): RiverNode => {
    const i = Math.floor(column / PROVINCE + 0.5);
    const j = Math.floor(row / PROVINCE + 0.5);
    const data = province(i, j);
    const at = ((row - start(j)) * PROVINCE + column - start(i)) * NODE_SIZE;
    return {
      column,
      row,
      dx: data[at],
      dy: data[at + 1],
      z: data[at + 2],
      relief: data[at + 3],
      way: data[at + 4],
    };
  };
  const neighbor = ({ column, row }: RiverNode, way: number) =>
    node(column + COLUMN_STEPS[row & 1][way], row + ROW_STEPS[way]);
  return {
    node,
    neighbor,
    below: (from) => (from.way === NO_WAY ? undefined : neighbor(from, from.way)),
  };
}
