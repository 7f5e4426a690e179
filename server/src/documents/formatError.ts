import { inEnglish, type Message } from '../text/message';

/** Content that cannot be read. Whoever opened the file adds its name. */
export class FormatError extends Error {
  constructor(readonly reason: Message) {
    super(inEnglish(reason));
  }
}

/** A sound file that is no English–Chinese job. */
export class LanguageError extends FormatError {}
