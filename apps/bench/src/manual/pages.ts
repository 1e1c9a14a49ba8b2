import { readFileSync, writeFileSync } from 'node:fs';

export const DOCS = new URL('../../../../docs/', import.meta.url);

const PAGES = ['benchmark.md', 'which-noise.md', 'erosion.md'];

/** Replaces what stands between `<!-- measured NAME -->` and `<!-- end -->` in the manual. */
export function writeMeasured(name: string, markdown: string): void {
  const block = new RegExp(`(?<=<!-- measured ${name} -->).*?(?=<!-- end -->)`, 's');
  for (const page of PAGES) {
    const text = readFileSync(new URL(page, DOCS), 'utf8');
    if (!block.test(text)) continue;
    writeFileSync(
      new URL(page, DOCS),
      text.replace(block, () => `\n\n${markdown.trim()}\n\n`),
    );
    console.log(`Wrote ${name} in docs/${page}`);
    return;
  }
  throw new Error(`none of ${PAGES.join(', ')} has a block <!-- measured ${name} -->`);
}
