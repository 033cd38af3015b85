/** One file as it is and as it will be. Undefined bytes mean that there is no such file. */
export interface Change {
  path: string;
  before: Buffer | undefined;
  after: Buffer | undefined;
  /** For a new file. One that exists keeps its mode. */
  mode?: number;
}

/** Files as they are about to be, by absolute path: a sync reads these in place of the disk, and writes them too. */
export type Pending = Map<string, { content: string | Buffer; mode?: number }>;
