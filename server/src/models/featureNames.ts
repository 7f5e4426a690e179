// Weights mean nothing apart from the features that they were trained on, so a model's file holds their names.
import { message, type Message } from '../text/message';

/** For each scorer of a model, its features in order. */
export type FeatureNames = Readonly<Record<string, readonly string[] | undefined>>;

/** The first difference between the features that a model stores and those that the code computes. */
export function mismatchOf(stored: FeatureNames | undefined, computed: FeatureNames): Message | undefined {
  for (const scorer of Object.keys({ ...computed, ...stored })) {
    const [trained, wanted] = [stored?.[scorer] ?? [], computed[scorer] ?? []];
    for (let place = 0; place < Math.max(trained.length, wanted.length); place++) {
      if (trained[place] === wanted[place]) continue;
      const nameIn = (names: readonly string[]): string =>
        place < names.length ? `${scorer}.${names[place]}` : '—';
      return message(
        'this model is for another version of Duizhao: it has the feature “{0}” where “{1}” belongs; please install Duizhao again, or train the model again if you have changed its features',
        nameIn(trained),
        nameIn(wanted),
      );
    }
  }
  return undefined;
}
