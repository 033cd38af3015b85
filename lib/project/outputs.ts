import { relative } from 'node:path';
import { stem } from '../model/queries.js';
import type { App } from '../model/types.js';
import { renderMakefile } from '../render/makefile.js';
import { renderMan } from '../render/man.js';
import { renderManual, renderOverview } from '../render/markdown/manual.js';
import { hashMarkers, htmlMarkers, type MarkerStyle } from '../source/regions.js';
import type { Target } from './find.js';

/** A file of a project that is made from the model. Its region is ours, and the rest is the author's. */
export interface Output {
  /** Relative to the project. */
  path: string;
  markers: MarkerStyle;
  /** True for a file that is the author's to have or not: it is never made, and needs no region. */
  optional?: boolean;
  /** The region's body. `outside` is the author's part of the file. */
  render(outside: string): string;
}

const roffMarkers: MarkerStyle = {
  line: /(?<=^\uFEFF?|\n)\.\\" (?:>>>|<<<) shellapp(?![\w-])/g,
  opening: (_name, stamp) => `.\\" >>> shellapp ${stamp}`.trimEnd(),
  closing: () => '.\\" <<< shellapp',
};

export function outputsOf(app: App, { script, root }: Required<Target>): Output[] {
  const docs = `docs/${stem(app.name)}`;
  return [
    {
      path: 'Makefile',
      markers: hashMarkers,
      render: (outside) => renderMakefile(app, relative(root, script), outside),
    },
    { path: `${docs}.md`, markers: htmlMarkers, render: () => `\n${renderManual(app)}\n` },
    { path: `${docs}.1`, markers: roffMarkers, render: () => renderMan(app) },
    { path: 'README.md', markers: htmlMarkers, optional: true, render: () => renderOverview(app, `${docs}.md`) },
  ];
}
