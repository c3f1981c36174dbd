import type { Row } from '../harness/record.ts';
import { figure } from './figure.ts';

const MARGIN = 24;
const HEADER = 80;
const COLUMNS = 2;
const PANEL_WIDTH = 420;
const NAME_WIDTH = 100;
const LONGEST_BAR = 220;
const LINE = 22;

// It paints its own background, since a page's theme need not be the system's.
const STYLE = `
svg { font: 13px system-ui, -apple-system, 'Segoe UI', Helvetica, Arial, sans-serif }
text { fill: #1f2328 } .page { fill: #fff; stroke: #d1d9e0 } .quiet { fill: #59636e }
.ours { fill: #0b62d6 } .peer { fill: #a5aeb8 } .title, text.ours { font-weight: 600 }
@media (prefers-color-scheme: dark) {
  text { fill: #f0f6fc } .page { fill: #0d1117; stroke: #3d444d } .quiet { fill: #a2abb5 }
  .ours { fill: #58a6ff } .peer { fill: #656c76 }
}`;

interface Panel {
  title: string;
  unit: Row['unit'];
  /** Ours comes first. */
  bars: { name: string; value: number }[];
}

const escape = (words: string): string => words.replaceAll('&', '&amp;').replaceAll('<', '&lt;');

const text = (x: number, y: number, kind: string, words: string, size = 13): string =>
  `<text x="${x}" y="${y}" class="${kind}" font-size="${size}">${escape(words)}</text>`;

function panelsOf(rows: Row[]): Panel[] {
  const panels = new Map<string, Panel>();
  for (const { chart: title, unit, ours, peer } of rows) {
    if (title === undefined || !peer) continue;
    const panel = panels.get(title) ?? { title, unit, bars: [{ name: 'lyra-react', value: ours }] };
    panel.bars.push(peer);
    panels.set(title, panel);
  }
  return [...panels.values()];
}

function drawPanel({ title, unit, bars }: Panel, x: number, y: number): string[] {
  const most = Math.max(...bars.map((bar) => bar.value));
  const drawn = bars.flatMap(({ name, value }, index) => {
    const baseline = y + (index + 1) * LINE + 2;
    const width = Math.max(1, Math.round((value / most) * LONGEST_BAR));
    const [fill, ink] = index === 0 ? ['ours', 'ours'] : ['peer', 'quiet'];
    return [
      text(x, baseline, ink, name),
      `<rect x="${x + NAME_WIDTH}" y="${baseline - 12}" width="${width}" height="15" class="${fill}"/>`,
      text(x + NAME_WIDTH + width + 6, baseline, ink, figure(value, unit)),
    ];
  });
  return [text(x, y, 'title', title, 14), ...drawn];
}

/** One small bar chart for each title that the rows name, or nothing if they name none. */
export function drawChart(rows: Row[], machine: string): string | undefined {
  const panels = panelsOf(rows);
  if (panels.length === 0) return undefined;
  const shapes: string[] = [];
  let y = HEADER + LINE / 2;
  for (let first = 0; first < panels.length; first += COLUMNS) {
    const across = panels.slice(first, first + COLUMNS);
    shapes.push(...across.flatMap((panel, at) => drawPanel(panel, MARGIN + at * PANEL_WIDTH, y)));
    y += (Math.max(...across.map((panel) => panel.bars.length)) + 2) * LINE;
  }
  const [width, height] = [2 * MARGIN + COLUMNS * PANEL_WIDTH, y - LINE + 4];
  const title = 'lyra-react beside its peers: shorter is better';
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" role="img">`,
    `<title>${title}</title>`,
    `<style>${STYLE}\n</style>`,
    `<rect x="0.5" y="0.5" width="${width - 1}" height="${height - 1}" rx="8" class="page"/>`,
    text(MARGIN, 36, 'title', title, 18),
    text(MARGIN, 56, 'quiet', `Each panel has its own linear scale. ${machine}.`),
    ...shapes,
    '</svg>\n',
  ].join('\n');
}
