import { existsSync, mkdirSync, mkdtempSync, realpathSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import degit from 'degit';
import { oneLine } from './answers.js';
import { gitClient, hasGit } from './git.js';
import { isInside, readTemplateFolder, refuseTemplate, type Template } from './template.js';

type Fetcher = ReturnType<typeof degit>;

const isUrl = (address: string): boolean => /^(?:(?:https?|ssh|git|file):\/\/|\w[\w.-]*@\w[\w.-]*:)/.test(address);

/** degit knows a few hosts by name. For any other address it gets a stand-in, and our git client has the real one. */
function fetcherFor(source: string, local: boolean): Fetcher {
  const [address = '', ref = 'HEAD'] = source.split(/#(.+)/);
  const direct = (url: string): Fetcher =>
    degit(`any/repository#${encodeURIComponent(ref)}`, { mode: 'git', git: gitClient(url) });
  if (local) return direct(resolve(address));
  if (isUrl(address) && /^file:|\.git\/?$/.test(address)) return direct(address);
  try {
    return degit(source, { mode: 'git', git: hasGit() ? gitClient() : undefined });
  } catch {
    if (isUrl(address)) return direct(address);
    return refuseTemplate(source, 'is no address of a repository', 'write user/repo[/subdir][#ref], or a git URL');
  }
}

/** Reads a template from a git repository. `local` is true if the source is the path of one, with or without a ref. */
export async function fetchTemplate(source: string, local: boolean): Promise<Template> {
  const fetcher = fetcherFor(source, local);
  // A degit.json can fetch more, and copy environment variables into files.
  fetcher.getDirectives = () => false;
  // For a subfolder degit would work in the current folder, and follow symlinks. We take the whole, and look inside.
  fetcher.cloneGitToDestination = (folder, ref) => fetcher.cloneWithGit(folder, ref);

  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'shellapp-template-')));
  const clean = (): void => rmSync(scratch, { recursive: true, force: true });
  const interrupted = (): void => {
    clean();
    process.exit(130);
  };
  process.once('SIGINT', interrupted);
  try {
    const checkout = join(scratch, 'checkout');
    mkdirSync(checkout);
    await fetcher.clone(checkout).catch((thrown: Error) => {
      const fix = 'check the address, the ref after any #, and your access to it';
      refuseTemplate(source, `cannot be fetched: ${oneLine(thrown.message)}`, fix);
    });
    const subdir = fetcher.repo?.subdir ?? '';
    const folder = join(checkout, subdir);
    if (!existsSync(folder) || !isInside(checkout, realpathSync(folder)) || !statSync(folder).isDirectory()) {
      refuseTemplate(source, `names the folder ${subdir.slice(1)}, which is not in the repository`);
    }
    return readTemplateFolder(folder, source);
  } finally {
    process.off('SIGINT', interrupted);
    clean();
  }
}
