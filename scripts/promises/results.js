// Calls that leave out all that they can, so that their results show every default and order.
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { libraryEntries } from '../workspace.js';

const POINTS = [
  [0.31, 0.77],
  [1.2, 1.45],
  [-5.3, 2.9],
  [0.62, -0.18],
];

/** The options that a transform cannot do without. */
const NEEDED = {
  curve: [
    {
      points: [
        [-1, -1],
        [0, 0.4],
        [1, 1],
      ],
    },
  ],
  falloff: [{ radius: 2 }],
  shift: [{ by: [0.5, 0.25] }],
  stretch: [{ by: [2, 0.5] }],
  turn: [{ angle: 1 }],
};

const each = (names, result) => Object.fromEntries(names.map((name) => [name, result(name)]));
const valuesOf = (noise) => POINTS.map(([x, y]) => noise(x, y, 0.4, 0.9));

/** Through `require`, as a test would put the sources in place of what the build imports. */
function load(root, path) {
  const { owner, conditions } = libraryEntries(root).find((entry) => entry.path === path);
  return createRequire(import.meta.url)(join(owner.folder, conditions.node));
}

/** Every kind, transform, projection and preset, as its complete recipe and some of its values. */
export function bareRecipes(root) {
  const render = load(root, 'render');
  const { NOISE_KINDS, TRANSFORMS, PROJECTIONS, PRESETS } = render;
  const outcome = (input) => {
    const { version, ...recipe } = render.resolveRecipe(input);
    return { version, recipe: JSON.stringify(recipe), values: valuesOf(render.createNoise(input)) };
  };
  const layers = { other: {}, copy: { from: 'other' } };
  const withTransform = (type) => {
    const second = 'with' in TRANSFORMS[type].options && { with: 'copy' };
    return { noise: { type: 'wave' }, transforms: [{ type, ...second }], layers };
  };
  const onPlanet = (projection) => ({ noise: { type: 'wave-3d' }, view: { projection } });
  return {
    kinds: each(Object.keys(NOISE_KINDS), (type) => outcome({ noise: { type } })),
    transforms: each(Object.keys(TRANSFORMS), (type) => outcome(withTransform(type))),
    alone: each(Object.keys(TRANSFORMS), (type) => outcome({ transforms: [{ type }] })),
    projections: each(Object.keys(PROJECTIONS), (name) => outcome(onPlanet(name))),
    presets: each(Object.keys(PRESETS), (name) => outcome(PRESETS[name].recipe)),
  };
}

/** Some values of every noise and transform of the library. */
export function bareNoises(root) {
  const all = { ...load(root, 'classic-noise'), ...load(root, 'hat-noise') };
  const [first, second, third] = [1, 2, 3].map((seed) => all.createSimplexNoise2D({ seed }));
  const needed = {
    ...each(
      ['fractal', 'absolute', 'sineOf', 'cutOff', 'remap', 'equalize', 'terraces', 'contrast'],
      () => [],
    ),
    ...each(['add', 'multiply', 'mix', 'min', 'max'], () => [second]),
    ...NEEDED,
    select: [second, { by: third }],
    warp: [{ strength: 0.5 }],
  };
  const factories = Object.keys(all).filter((name) =>
    /^create(?!Texture|Projected)\w+Noise\dD$/.test(name),
  );
  return {
    ...each(factories, (name) => valuesOf(all[name]())),
    ...each(Object.keys(needed), (name) => valuesOf(all[name](first, ...needed[name]))),
  };
}

/** The order of a patch, and each tile's colour, first corner and neighbours in their order. */
export function tileOrders(root) {
  const t = load(root, 'tiling');
  const rect = { x: -9, y: -7, width: 18, height: 14 };
  const describe = (patch, id, neighbors, color, outline) =>
    Array.from(patch, (tile) => [
      id(tile),
      neighbors(tile)
        .map((other) => id(other))
        .join(' '),
      color(tile),
      ...outline(tile)[0],
    ]);
  return {
    hats: describe(t.hatsInRect(rect), t.hatId, t.hatNeighbors, t.hatColor, t.hatOutline),
    spectres: describe(
      t.spectresInRect(rect),
      t.spectreId,
      t.spectreNeighbors,
      t.spectreColor,
      t.spectreOutline,
    ),
  };
}

function areaOf(figure) {
  let [twice, start, last] = [0];
  const lineTo = (x, y) => {
    twice += last[0] * y - last[1] * x;
    last = [x, y];
  };
  const moveTo = (x, y) => {
    start = last = [x, y];
  };
  figure.trace({ moveTo, lineTo, closePath: () => lineTo(...start) });
  return Math.abs(twice / 2);
}

/** The areas of clipped pieces whose slivers were joined, smallest first. */
export function joinedSlivers(root) {
  const { layOut } = load(root, 'draw/fabricate');
  const regions = [{ x: -3.3, y: 1.7, width: 31, height: 23 }];
  return each(['hat', 'spectre'], (tile) => {
    const { layers } = layOut({ tile, regions, clip: true, joinSlivers: true });
    return Array.from(layers[0].shapes(), areaOf).sort((a, b) => a - b);
  });
}
