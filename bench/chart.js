const colours = ['#9ecae1', '#4292c6', '#08519c'];
const [left, span, bar] = [150, 440, 14];

/** An SVG bar chart of the time to run a command. `ratios` is what `benchStartUp` gives. */
export function chart(ratios, sizes) {
  const rows = Object.entries(ratios).map(([name, { run }]) => ({ name, run }));
  const scale = span / Math.max(...rows.flatMap(({ run }) => run));
  const step = (sizes.length + 1) * bar;
  const height = 60 + rows.length * step;
  const text = (x, y, words, anchor = 'start') =>
    `<text x="${x.toFixed(0)}" y="${y}" text-anchor="${anchor}">${words}</text>`;
  const box = (x, y, width, index) =>
    `<rect x="${x}" y="${y}" width="${width.toFixed(0)}" height="${bar - 2}" fill="${colours[index % 3]}"/>`;
  return `${[
    `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 650 ${height}" font-family="sans-serif" font-size="12">`,
    '<rect width="100%" height="100%" fill="white"/>',
    text(left, 18, 'Time to run a command, as a multiple of a script with no parser'),
    ...sizes.flatMap((size, index) => [
      box(left + index * 120, 28, 12, index),
      text(left + index * 120 + 16, 38, `${size} commands`),
    ]),
    ...rows.flatMap(({ name, run }, row) => [
      text(left - 8, 54 + row * step + (sizes.length * bar) / 2 + 4, name, 'end'),
      ...run.flatMap((ratio, index) => {
        const y = 54 + row * step + index * bar;
        return [box(left, y, ratio * scale, index), text(left + ratio * scale + 4, y + 10, ratio.toFixed(2))];
      }),
    ]),
    '</svg>',
  ].join('\n')}\n`;
}
