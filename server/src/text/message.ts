/** Words for the user, kept apart from their values until the edge that knows the user's language. */
export interface Message {
  /** English, with `{0}` for the first value; also the key in the translation bundles. */
  readonly template: string;
  readonly args: readonly (string | number)[];
}

export type Localize = (message: Message) => string;

export function message(template: string, ...args: (string | number)[]): Message {
  return { template, args };
}

export const inEnglish: Localize = ({ template, args }) =>
  template.replace(/\{(\d+)\}/g, (_, index: string) => String(args[Number(index)]));
