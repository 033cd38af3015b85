// A line of a hand-written `Options:` section starts with names and placeholders: `-o FILE, --out=<file>`.
const anotherName = String.raw`(?:\s*[,|]\s*|\s+)-[^\s,|]+`;
const placeholder = String.raw` (?:[<[][^\s,]+|[A-Z_]{2,}\b|[\w-]+(?=,\s*-|\s\s|\t|$))`;
const optionLine = new RegExp(String.raw`^\s*(-[^\s,|]+(?:${anotherName}|${placeholder})*)[\s:,-]*(.*)$`, 's');
const optionName = /(?<![^\s,|])--?(?:\[no-\])?[\p{L}\p{N}?][\p{L}\p{N}_-]*/gu;

/** The options that such a section lists, each with its description. */
export const listedOptions = (section: string): [name: string, description: string][] =>
  section.split('\n').flatMap((line) => {
    const [, terms = '', description = ''] = optionLine.exec(line) ?? [];
    return (terms.match(optionName) ?? [])
      .flatMap((name) => (name.includes('[') ? ['', 'no-'].map((no) => name.replace('[no-]', no)) : [name]))
      .map((name): [string, string] => [name, description]);
  });
