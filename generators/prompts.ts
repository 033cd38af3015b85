import { reasonFor } from '../lib/scaffold/answers.js';

/** The user pressed Ctrl-C at a question. */
export class Cancelled extends Error {}

export const hasTerminal = (): boolean => Boolean(process.stdin.isTTY && process.stdout.isTTY);

// Yeoman's adapter turns Ctrl-C into a failure of the whole run, which yo reports as a crash.
async function ask<T>(question: { type: string; message: string; [setting: string]: unknown }): Promise<T> {
  const { default: inquirer } = await import('inquirer');
  try {
    const { answer } = await inquirer.prompt([{ ...question, name: 'answer' }] as never);
    return answer as T;
  } catch (thrown) {
    throw ['ExitPromptError', 'AbortPromptError'].includes((thrown as Error).name) ? new Cancelled() : thrown;
  }
}

/** Asks until `check` does not throw, and shows why it did. */
export async function askText(message: string, fallback = '', check?: (answer: string) => unknown): Promise<string> {
  const validate = async (answer: string): Promise<string | true> => {
    try {
      await check?.(answer.trim());
      return true;
    } catch (thrown) {
      return reasonFor(thrown);
    }
  };
  return (await ask<string>({ type: 'input', message, default: fallback || undefined, validate })).trim();
}

export const askChoice = <T>(message: string, choices: { name: string; value: T }[]): Promise<T> =>
  ask<T>({ type: 'select', message, choices });
