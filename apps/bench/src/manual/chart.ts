import { barX, plot, ruleX, text } from '@observablehq/plot';
import { parseHTML } from 'linkedom';
import { JOBS } from '../jobs/jobs.js';
import { NOISES, type NoiseName } from '../jobs/noises.js';
import type { Result } from '../jobs/result.js';
import { figure, isLoss } from '../table.js';

const CHARTED: NoiseName[] = ['simplex', 'perlin', 'hat', 'wave'];
// The site's colours. The chart brings its own paper, so it reads in a dark page too.
const [PAPER, INK, FASTER, SLOWER] = ['#f2f4f1', '#1d2e37', '#1f6485', '#c8642b'];
const LABEL_GAP = 4;

/** An SVG with a bar for each job and noise, from the peer's speed to ours. */
export function speedChart(results: Result[]): string {
  const shown = results.filter(({ noise }) => CHARTED.includes(noise));
  const place = { y: 'job', fx: 'noise' };
  // A label stands on the side of the line that its bar leaves free.
  const labels = (side: Result[], textAnchor: 'start' | 'end', dx: number) =>
    text(side, { ...place, x: () => 1, text: ({ speed }) => figure(speed, '×'), textAnchor, dx });
  const chart = plot({
    document: parseHTML('<html></html>').document,
    ariaLabel: 'The speed of each noise at each job',
    width: 720,
    height: 536,
    marginTop: 34,
    marginLeft: 92,
    marginRight: 16,
    marginBottom: 46,
    style: { background: PAPER, color: INK, fontSize: '12px' },
    x: {
      type: 'log',
      ticks: [0.1, 1, 10],
      tickFormat: (speed) => `${speed}×`,
      grid: true,
      inset: 6,
      label: 'Speed as a multiple of that of simplex-noise, on a logarithmic scale',
      labelAnchor: 'center',
      labelArrow: false,
      labelOffset: 36,
    },
    y: { domain: Object.keys(JOBS), label: null, tickSize: 0, padding: 0.3 },
    fx: { domain: CHARTED, label: null, tickFormat: (noise: NoiseName) => NOISES[noise].title },
    marks: [
      barX(shown, {
        ...place,
        x1: 1,
        x2: 'speed',
        fill: ({ speed }) => (isLoss(speed) ? SLOWER : FASTER),
      }),
      ruleX([1]),
      labels(
        shown.filter(({ speed }) => speed < 1),
        'start',
        LABEL_GAP,
      ),
      labels(
        shown.filter(({ speed }) => speed >= 1),
        'end',
        -LABEL_GAP,
      ),
    ],
  });
  // Plot's style sheet is for a chart inside a page.
  chart.querySelector('style')?.remove();
  chart.setAttribute('xmlns', 'http://www.w3.org/2000/svg');
  chart.setAttribute('role', 'img');
  return `${chart.outerHTML}\n`;
}
