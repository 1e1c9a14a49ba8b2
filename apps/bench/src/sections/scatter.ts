import { scatter } from '@hatfield/terrain';
import PoissonDiskSampling from 'poisson-disk-sampling';
import { figure, table } from '../table.js';
import { timeInTurns } from '../timing.js';

const row = table(
  'Scatter',
  'Side, in spacings',
  'Points',
  'Time',
  'Points of `poisson-disk-sampling`',
  'Its time',
  'Speed',
);
for (const side of [16, 64, 256]) {
  const ours = () => scatter({ x: 0, y: 0, width: side, height: side }, { spacing: 1 });
  const peer = () => new PoissonDiskSampling({ shape: [side, side], minDistance: 1 }).fill();
  const [time, peerTime] = timeInTurns(ours, peer);
  row(
    `${side}`,
    `${ours().length}`,
    figure(time, ' ms'),
    `${peer().length}`,
    figure(peerTime, ' ms'),
    figure(peerTime / time, '×', { atLeast: 1 }),
  );
}
