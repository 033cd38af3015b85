export type Measure = (text: string) => number;

/** Text with no spaces in it, such as Chinese, may break after any wide character. */
const breakable = /(?<= )(?=[^ ])|(?<=[\u3001\u3002\u3040-\u30ff\u4e00-\u9fff\uff0c])(?=[\u3040-\u30ff\u4e00-\u9fff])/;

export const wordsOf = (text: string): string[] => text.split(breakable);

/** Fills lines of `width` columns with words that carry their own trailing spaces. A word is never cut. */
export function wrap(words: string[], width: number, measure: Measure): string[] {
  const whole = words.join('');
  if (measure(whole) <= width) return [whole.trimEnd()];
  const lines: string[] = [];
  let line = '';
  let used = 0;
  for (const word of words) {
    const size = measure(word);
    if (line.trim() && used + size - (word.length - word.trimEnd().length) > width) {
      lines.push(line.trimEnd());
      [line, used] = ['', 0];
    }
    line += word;
    used += size;
  }
  return [...lines, line.trimEnd()];
}
