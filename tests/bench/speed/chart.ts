import { round } from './measure.ts';

const [WIDTH, LABELS, ROW] = [720, 270, 24];

/** Bars of how many times a peer's speed Taskwright has, as SVG. `sections` maps a heading to its bars. */
export function drawChart(sections) {
  const parts = [];
  let y = 8;
  for (const [heading, bars] of Object.entries(sections)) {
    y += ROW;
    parts.push(`<text x="12" y="${y - 6}" font-weight="bold">${heading}</text>`);
    const unit = (WIDTH - LABELS - 70) / Math.max(1, ...bars.map(([, times]) => times));
    for (const [label, times] of bars) {
      parts.push(
        `<text x="${LABELS - 10}" y="${y + 16}" text-anchor="end">${label}</text>`,
        `<rect x="${LABELS}" y="${y + 3}" width="${(times * unit).toFixed(1)}" height="${ROW - 6}" fill="#2563eb"/>`,
        `<rect x="${(LABELS + unit).toFixed(1)}" y="${y}" width="1.5" height="${ROW}" fill="#f59e0b"/>`,
        `<text x="${(LABELS + Math.max(times, 1) * unit + 6).toFixed(1)}" y="${y + 16}">${round(times)}×</text>`,
      );
      y += ROW;
    }
    y += 10;
  }
  parts.push(`<text x="12" y="${y + 12}" fill="#555">The orange line is the speed of the peer.</text>`);
  const size = `width="${WIDTH}" height="${y + ROW}"`;
  return `<svg xmlns="http://www.w3.org/2000/svg" ${size} font-family="sans-serif" font-size="13" fill="#111">
<rect ${size} fill="#fff"/>
${parts.join('\n')}
</svg>
`;
}
