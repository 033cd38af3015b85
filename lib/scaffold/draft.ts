import type { Pending } from '../project/change.js';
import { readIfExists } from '../project/disk.js';
import type { Target } from '../project/find.js';
import { readApp, type Reading } from '../source/app.js';
import { encode } from '../source/encoding.js';

/** A project as it is about to be. Nothing is on disk until it has been synced. */
export interface Draft extends Required<Target> {
  pending: Pending;
}

export function loadDrafted({ pending }: Draft, path: string): Buffer | undefined {
  const content = pending.get(path)?.content ?? readIfExists(path);
  return typeof content === 'string' ? encode(content) : content;
}

export const readDraft = (draft: Draft): Reading => readApp(draft.script, (path) => loadDrafted(draft, path));

/** Replaces the text of a file, and keeps its mode. */
export function redraft({ pending }: Draft, path: string, content: string): void {
  pending.set(path, { ...pending.get(path), content });
}
