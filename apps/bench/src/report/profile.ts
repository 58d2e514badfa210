import type { Results } from "../results.ts";
import { performanceRatios } from "./statistics.ts";

const [LEFT, TOP, WIDTH, HEIGHT] = [64, 44, 520, 320];
/** The palette of Okabe and Ito (2008). Dashes tell the curves apart in print. */
const COLOURS = ["#0072b2", "#d55e00", "#009e73", "#cc79a7", "#e69f00", "#56b4e9", "#000000"];
const DASHES = ["none", "8 3", "2 3", "10 3 2 3"];

const escaped = (text: string) => text.replace(/[<>&"]/g, (c) => `&#${c.charCodeAt(0)};`);

const label = (x: number, y: number, text: string, attributes = 'text-anchor="middle"') =>
  `<text x="${x}" y="${y}" ${attributes}>${escaped(text)}</text>`;

/** The performance profile of Dolan and Moré (2002), on a logarithmic axis. */
export function profileSvg(results: Results): string {
  const ratios = performanceRatios(results);
  const files = ratios[0].length;
  const octaves = Math.floor(Math.log2(Math.max(1, ...ratios.flat().filter(Number.isFinite)))) + 1;
  const x = (ratio: number) => Math.round(10 * (LEFT + (WIDTH * Math.log2(ratio)) / octaves)) / 10;
  const y = (share: number) => Math.round(10 * (TOP + HEIGHT * (1 - share))) / 10;
  const parts: string[] = [];

  for (let octave = 0; octave <= octaves; octave += Math.ceil(octaves / 10)) {
    parts.push(`<path d="M${x(2 ** octave)} ${TOP}v${HEIGHT}" stroke="#ddd"/>`);
    parts.push(label(x(2 ** octave), y(0) + 18, `${2 ** octave}`));
  }
  for (let percent = 0; percent <= 100; percent += 20) {
    parts.push(`<path d="M${LEFT} ${y(percent / 100)}h${WIDTH}" stroke="#ddd"/>`);
    parts.push(label(LEFT - 6, y(percent / 100) + 4, `${percent}%`, 'text-anchor="end"'));
  }
  for (const [k, { name }] of results.solvers.entries()) {
    const pen = `fill="none" stroke-width="2" stroke="${COLOURS[k % COLOURS.length]}" stroke-dasharray="${DASHES[k % DASHES.length]}"`;
    const steps = ratios[k]
      .filter(Number.isFinite)
      .map((ratio, i) => `H${x(ratio)}V${y((i + 1) / files)}`);
    parts.push(`<path d="M${LEFT} ${y(0)}${steps.join("")}H${LEFT + WIDTH}" ${pen}/>`);
    parts.push(`<path d="M${LEFT + WIDTH + 16} ${TOP + 10 + 22 * k}h32" ${pen}/>`);
    parts.push(label(LEFT + WIDTH + 56, TOP + 14 + 22 * k, name, 'text-anchor="start"'));
  }
  const middle = LEFT + WIDTH / 2;
  parts.push(
    label(
      middle,
      24,
      `Performance profile over ${files} files`,
      'text-anchor="middle" font-size="15"',
    ),
  );
  parts.push(
    label(middle, y(0) + 40, "Time, as a multiple of the fastest solver's on the same file"),
  );
  parts.push(
    label(
      -y(0.5),
      16,
      "Files finished within that time",
      'text-anchor="middle" transform="rotate(-90)"',
    ),
  );

  const width = LEFT + WIDTH + 70 + 8 * Math.max(...results.solvers.map(({ name }) => name.length));
  const height = TOP + HEIGHT + 54;
  return `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}" viewBox="0 0 ${width} ${height}" font-family="sans-serif" font-size="13" fill="#222">
<title>Performance profile</title>
<rect width="100%" height="100%" fill="#fff"/>
${parts.join("\n")}
</svg>
`;
}
