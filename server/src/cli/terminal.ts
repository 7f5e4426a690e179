// What the command says on standard error.
import path from 'node:path';
import { SingleBar } from 'cli-progress';
import { printable } from '../exchange/terminal';
import type { InputError } from '../project/errors';
import { localize } from '../project/locale';
import { realFile } from '../project/sides';
import type { Message } from '../text/message';

/** A path as the user would type it. */
export function displayPath(wanted: string): string {
  const file = realFile(wanted);
  const relative = path.relative(process.cwd(), file);
  return relative.split(path.sep)[0] === '..' || !path.isAbsolute(file) ? file : relative || '.';
}

export function tell(words: Message): void {
  process.stderr.write(printable(localize(words)) + '\n');
}

export const describe = ({ file, reason }: InputError): string => `${displayPath(file)}: ${localize(reason)}`;

export function complain(error: InputError): void {
  process.stderr.write(printable(`duizhao: ${describe(error)}`) + '\n');
}

/** A progress bar on standard error, if that is a terminal. */
export class Progress {
  private readonly bar = new SingleBar({
    format: '{bar} {percentage}% {step}',
    clearOnComplete: true,
    barsize: 24,
  });
  private isShown = false;

  report(share: number, step = ''): void {
    // The editor runs this command as a child process, and listens.
    process.send?.({ share });
    if (!process.stderr.isTTY) return;
    const payload = { step: printable(step) };
    if (this.isShown) this.bar.update(100 * share, payload);
    else this.bar.start(100, 100 * share, payload);
    this.isShown = true;
    // The bar's own timer cannot fire while the work holds the thread.
    this.bar.render();
  }

  /** Clears the bar, so that other output can follow. */
  pause(): void {
    if (this.isShown) this.bar.stop();
    this.isShown = false;
  }
}
