import { carryLook } from './drawing/carry.js';
import { loadIterations } from './iterations/view.js';
import { startShell } from './shell/shell.js';

startShell([
  {
    name: 'iterations',
    label: 'Iterations',
    load: loadIterations,
    // A newcomer sees the bare tiles. In links that have been shared, no `marks` means that they are on.
    opening: 'marks=0',
    carry: carryLook,
  },
  {
    name: 'plane',
    label: 'Plane',
    load: async (link) => (await import('./plane/view.js')).loadPlane(link),
    carry: carryLook,
  },
  {
    name: 'make',
    label: 'Make',
    load: async (link) => (await import('./make/view.js')).loadMake(link),
    carry: carryLook,
  },
  {
    name: 'noise',
    label: 'Noise',
    load: async () => (await import('./noise/view.js')).noiseView,
    // In links that have been shared, no `recipe` means `hat-terrain`.
    opening: 'recipe=valleys',
  },
]);
