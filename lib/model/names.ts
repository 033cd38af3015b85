export const contextVariables: string[] = ['CMD', 'SELF', 'SELF_PATH', 'SELF_DIR', 'IS_APPLET', 'UI_VARS'];

const special = new Set(
  `_ CDPATH COLUMNS COMPREPLY DIRSTACK ENV EPOCHREALTIME EPOCHSECONDS EUID FUNCNAME FUNCNEST GLOBIGNORE GROUPS HISTCMD
  HOME HOSTNAME IFS LANG LINENO OLDPWD OPTARG OPTERR OPTIND OSTYPE PATH PIPESTATUS POSIXLY_CORRECT PPID PS1 PS2 PS3 PS4
  PWD RANDOM REPLY SECONDS SHELL SHELLOPTS SHLVL SRANDOM TERM TMOUT TMPDIR UID auto_resume histchars`.split(/\s+/),
);

/** Who needs a variable of this name for itself, if anyone does. */
export function reservedFor(variable: string): 'shellapp' | 'bash' | undefined {
  if (contextVariables.includes(variable) || /^_sa_(?!arg\d+$)/.test(variable)) return 'shellapp';
  return special.has(variable) || /^(BASH|LC_|COMP_|LD_|DYLD_)/.test(variable) ? 'bash' : undefined;
}
