import type { Command } from 'commander';

/** Each verb is a file that exports `run`. It is loaded only when it is used, and gives the exit status. */
export type LoadVerb = () => Promise<{ run: (...args: never[]) => number | Promise<number> }>;

export type AddVerb = (signature: string, description: string, load: LoadVerb) => Command;
