import { figure } from "./report.ts";

const WIDTH = 720;
const LABEL = 80;
const LONGEST = WIDTH - LABEL - 100;
const ROW = 18;

/** Bars of speed for each group of times, the first engine's picked out. */
export function chartOf(
  engines: string[],
  groups: { title: string; values: number[] }[],
): string {
  const shapes: string[] = [];
  let y = 28;
  const text = (x: number, content: string, style = "") =>
    shapes.push(`<text x="${x}" y="${y}"${style}>${content}</text>`);
  text(16, "Props to UTF-8 bytes. A longer bar is more renders a second.");
  for (const { title, values } of groups) {
    y += ROW * 2;
    text(16, title, ' font-weight="bold"');
    const rows = values.map((time, i) => ({ time, i })).sort((a, b) =>
      a.time - b.time
    );
    for (const { time, i } of rows) {
      y += ROW;
      const width = Math.round(LONGEST * rows[0].time / time);
      const fill = i === 0 ? "#0f766e" : "#b6bec9";
      text(16, engines[i]);
      shapes.push(
        `<rect x="${LABEL}" y="${
          y - 11
        }" width="${width}" height="13" rx="2" fill="${fill}"/>`,
      );
      text(LABEL + width + 6, `${figure(time)} µs`);
    }
  }
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 ${WIDTH} ${
      y + 20
    }" width="${WIDTH}" font-family="sans-serif" font-size="13" fill="#1f2937">`,
    '<rect width="100%" height="100%" rx="8" fill="#fff"/>',
    ...shapes,
    "</svg>\n",
  ].join("\n");
}
