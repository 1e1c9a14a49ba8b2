/** What each subcommand's help ends with, as a purpose and a line. The lines run in this order. */
export const EXAMPLES: Readonly<Record<string, readonly (readonly [string, string])[]>> = {
  tiling: [
    ['A first picture', '--level 2 --out hats.svg'],
    ['A PNG of curved spectres', '--tile spectre --level 2 --curve bump --out spectres.png'],
    [
      'A framed puzzle for a laser cutter',
      '--sheet A4 --margin 10mm --edge 5mm --clip --cut --out puzzle.svg',
    ],
    [
      'A larger puzzle, on numbered sheets',
      '--rect 0,0,400,300mm --edge 12mm --clip --cut --sheet 300x200mm --out sheet-%d.svg',
    ],
    ['Pieces for a 3D printer', '--level 1 --edge 10mm --gap 0.4mm --out tiles.stl'],
    ['A game board, as data', '--rect -20,-20,40,40 --out board.json'],
    ['That board, drawn as turtles', '--from board.json --shape turtle --color four'],
  ],
  noise: [
    ['A coloured terrain', '--type wave --seed 7 --colormap terrain --out map.png'],
    ['A tileable texture', '--type wave --size 512 --period 512 --out tile.png'],
    ['A planet', '--preset planet --out planet.png'],
    ['A map for a pen plotter', '--preset valleys --out land.svg'],
    ['An animation that loops', '--type wave --size 256 --frames 24 --out loop.png'],
    ['A preset, saved as a recipe', '--preset islands --seed 12 --save-recipe islands.json'],
    ['That recipe as a height map', '--recipe islands.json --size 1025 --out islands.raw'],
  ],
  shader: [
    ['A preset, as the function landValue', '--preset islands --name land --out land.glsl'],
    ['Marble, for Unity or Unreal', '--type simplex --transform sine --out marble.hlsl'],
    ['3D noise, for Godot', '--type wave-3d --dimensions 3 --out clouds.gdshaderinc'],
    ['A noise that tiles, printed as WGSL', '--type wave --period 512 --format wgsl'],
  ],
  lookup: [
    ['Write a table for a rectangle', '--rect 0,0,100,100 --out hats.lookup'],
    ['Check and describe it', 'hats.lookup'],
  ],
  analyze: [
    ['Compare three noises', '--type wave,simplex,hat --out report/'],
    ['Measure only how much a grid shows', '--type perlin --studies isotropy'],
    ["Repeat the thesis's studies of its four noises", '--thesis --out thesis/'],
  ],
};

/** The examples of one subcommand, as text. */
export function examplesOf(subcommand: string): string {
  const entries = EXAMPLES[subcommand].map(
    ([purpose, line]) => `  # ${purpose}\n  hatfield ${subcommand} ${line}`,
  );
  return `\nExamples:\n${entries.join('\n')}`;
}
