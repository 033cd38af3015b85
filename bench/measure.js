import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';

export function median(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1] + sorted[sorted.length >> 1]) / 2;
}

const quoted = (word) => `'${word.replaceAll("'", "'\\''")}'`;

/**
 * The median milliseconds of each argv. They take turns, `runs` at a time, so that a drift of the machine's speed
 * falls on all alike. hyperfine starts them with no shell, and from a process far smaller than Node.
 */
export function interleave(commands, { dir, rounds, runs, prepare }) {
  const report = join(dir, 'times.json');
  const lines = Array.from({ length: rounds }, () => commands.map((argv) => argv.map(quoted).join(' '))).flat();
  const options = ['-N', '--style', 'none', '--runs', String(runs), '--export-json', report];
  if (prepare) options.push('--prepare', prepare.map(quoted).join(' '));
  execFileSync('hyperfine', [...options, ...lines], { cwd: dir, stdio: 'pipe' });
  const { results } = JSON.parse(readFileSync(report, 'utf8'));
  const timesOf = (index) =>
    results.filter((_result, at) => at % commands.length === index).flatMap(({ times }) => times);
  return commands.map((_argv, index) => median(timesOf(index)) * 1000);
}

export function printTable(title, header, rows) {
  const line = (cells) => `| ${cells.join(' | ')} |`;
  console.log([`\n${title}\n`, ...[header, header.map(() => '---'), ...rows].map(line)].join('\n'));
}
