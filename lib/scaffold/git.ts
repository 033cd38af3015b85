// The user's own git, which knows their name, keys, proxy and mirrors.
import { execFile, spawnSync } from 'node:child_process';
import { promisify } from 'node:util';
import type { Options } from 'degit';

type GitClient = NonNullable<Options['git']>;
type Repo = Parameters<GitClient['clone']>[0];

export const hasGit = (): boolean => spawnSync('git', ['--version']).status === 0;

export const gitUserName = (): string =>
  spawnSync('git', ['config', 'user.name'], { encoding: 'utf8' }).stdout?.trim() ?? '';

const patience = 5 * 60_000;

async function git(...args: string[]): Promise<string> {
  // Inside a git hook, these point at the user's own repository.
  const outer = /^GIT_(DIR|WORK_TREE|INDEX_FILE|OBJECT_DIRECTORY|COMMON_DIR)$/;
  const inherited = Object.entries(process.env).filter(([name]) => !outer.test(name));
  const env = { ...Object.fromEntries(inherited), GIT_TERMINAL_PROMPT: '0' };
  const settings = ['core.hooksPath=/dev/null', 'core.autocrlf=false'].flatMap((setting) => ['-c', setting]);
  try {
    return (await promisify(execFile)('git', [...settings, ...args], { env, timeout: patience, maxBuffer: 2 ** 26 }))
      .stdout;
  } catch (thrown) {
    const { code, stderr } = thrown as { code?: string; stderr?: string };
    const said = stderr
      ?.trim()
      .split('\n')[0]
      ?.replace(/^(fatal|error): /, '');
    throw new Error(code === 'ENOENT' ? 'git is not installed' : said || 'git did not finish', { cause: thrown });
  }
}

/** What degit needs of git. It fetches from `url` if that is given, else from where degit says. */
export function gitClient(url?: string): GitClient {
  const address = (repo: Repo): string => url ?? (repo.transport === 'ssh' ? repo.ssh : repo.url);
  return {
    async fetchRefs(repo) {
      const listing = await git('ls-remote', '--', address(repo), 'HEAD', 'refs/heads/*', 'refs/tags/*');
      return [...listing.matchAll(/^(\w+)\t(?:HEAD|refs\/(heads|tags)\/(.+))$/gm)].map(([, hash = '', kind, name]) => ({
        hash,
        name,
        type: kind === 'heads' ? 'branch' : kind ? 'tag' : 'HEAD',
      }));
    },
    async clone(repo, folder, ref = 'HEAD') {
      const inFolder = (...args: string[]): Promise<string> => git('-C', folder, ...args);
      await inFolder('init', '--quiet', '--template=');
      const commit = await inFolder('fetch', '--quiet', '--depth=1', '--', address(repo), ref).then(
        () => 'FETCH_HEAD',
        async (thrown: unknown) => {
          // A short hash can only be looked up in the whole history.
          if (!/^[\da-f]{4,64}$/.test(ref)) throw thrown;
          await inFolder('fetch', '--quiet', '--tags', '--', address(repo), 'refs/heads/*:refs/remotes/origin/*');
          return ref;
        },
      );
      await inFolder('checkout', '--quiet', commit, '--');
    },
  };
}
