/** Words for the user, kept apart from their values until the edge that knows the user's language. */
export interface Message {
  /** English, with `{0}` for the first value; also the key in the translation bundles. */
  readonly template: string;
  readonly args: readonly (string | number | Message)[];
}

export type Localize = (message: Message) => string;

export function message(template: string, ...args: Message['args']): Message {
  return { template, args };
}

/** The values of a message, with those that are messages themselves put into words. */
export function valuesOf({ args }: Message, localize: Localize): (string | number)[] {
  return args.map((value) => (typeof value === 'object' ? localize(value) : value));
}

export const inEnglish: Localize = (words) => {
  const values = valuesOf(words, inEnglish);
  return words.template.replace(/\{(\d+)\}/g, (_, index: string) => String(values[Number(index)]));
};
