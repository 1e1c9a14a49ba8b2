import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { codeBlocks } from './code-blocks.js';
import { FIGURES } from './figures/index.js';
import type { Panel } from './figures/panel.js';
import { STAGE } from './folders.js';
import { sampleOutput, writeSamplePage } from './sample-output.js';

/** A comment, so that a plain view of the page shows no broken picture. */
const REQUEST = /^<!-- (figure|output|live) ([\w.-]+): (.+) -->$/gm;

const escapeHtml = (text: string) => text.replace(/[&<>"]/g, (sign) => `&#${sign.charCodeAt(0)};`);

function namedFigure(name: string): Panel[] {
  if (Object.hasOwn(FIGURES, name)) return FIGURES[name]();
  throw new Error(`A figure must be one of ${Object.keys(FIGURES).join(', ')}, got "${name}"`);
}

async function outputFigure(textAbove: string, file: string): Promise<Panel[]> {
  const sample = codeBlocks(textAbove).findLast(
    ({ language }) => language === 'js' || language === 'ts',
  );
  if (!sample) throw new Error(`No sample stands above the output "${file}"`);
  const format = file.endsWith('.svg') ? 'svg' : 'png';
  return [{ format, content: [await sampleOutput(sample.code, file)] }];
}

async function liveFrame(textBelow: string, name: string, caption: string): Promise<string> {
  const sample = codeBlocks(textBelow).find(({ language }) => language === 'js');
  if (!sample) throw new Error(`No sample stands below "${name}"`);
  await writeSamplePage(sample.code, join(STAGE, 'public/live', name));
  return `<iframe src="./live/${name}/index.html" title="${escapeHtml(caption)}" loading="lazy"></iframe>`;
}

async function savePanel(panel: Panel, name: string, caption: string): Promise<string> {
  const { label, format, content } = panel;
  const path = `figures/${name}.${format}`;
  await writeFile(join(STAGE, path), content);
  const image = `<img class="${format}" src="./${path}" alt="${escapeHtml(label ?? caption)}">`;
  return `<div>${image}${label ? `<span aria-hidden="true">${escapeHtml(label)}</span>` : ''}</div>`;
}

async function savePanels(panels: Panel[], name: string, caption: string): Promise<string> {
  let images = '';
  for (const [at, panel] of panels.entries())
    images += await savePanel(panel, `${name}-${at}`, caption);
  return `<div class="panels" data-count="${panels.length}">${images}</div>`;
}

/**
 * Draws the pictures that a page asks for, and puts them in its text. `figure NAME: caption` is one
 * of `FIGURES`; `output FILE: caption` is the file that the sample above writes; `live NAME: caption`
 * runs the sample below in a frame.
 */
export async function illustrate(page: string, markdown: string): Promise<string> {
  let illustrated = markdown;
  for (const { 0: request, 1: source, 2: name, 3: caption, index } of markdown.matchAll(REQUEST)) {
    const panels = async () =>
      source === 'figure' ? namedFigure(name) : outputFigure(markdown.slice(0, index), name);
    const content =
      source === 'live'
        ? await liveFrame(markdown.slice(index), name, caption)
        : await savePanels(await panels(), `${page}-${index}`, caption);
    const text = escapeHtml(caption).replace(/`(.+?)`/g, '<code>$1</code>');
    const figure = `<figure>${content}<figcaption>${text}</figcaption></figure>`;
    illustrated = illustrated.replace(request, () => figure);
  }
  return illustrated;
}
