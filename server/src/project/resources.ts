import fs from 'node:fs';
import path from 'node:path';
import type { SharedFiles } from '../analysis/engine';
import { Cosines } from '../lexicon/cosines';
import { Dictionary, type DictionaryData } from '../lexicon/dictionary';
import type { Lexicon } from '../lexicon/lexicon';
import { Listed, type ListedData } from '../lexicon/listed';
import { unpack } from '../lexicon/packed';
import { Profiles } from '../lexicon/profiles';
import { Senses, type SenseData } from '../lexicon/senses';
import { SoundModel, type SoundData } from '../lexicon/sounds';
import { Thesaurus, type ThesaurusData } from '../lexicon/thesaurus';
import { TranslationTable, type TranslationData } from '../lexicon/translationTable';
import { Vectors, type VectorData } from '../lexicon/vectors';
import { WordClasses, type ClassData } from '../lexicon/wordClasses';
import { mismatchOf, type FeatureNames } from '../models/featureNames';
import { obtain } from '../text/collections';
import { message } from '../text/message';
import { lazy } from '../text/recent';
import { bySide, type Sides } from '../text/types';
import { InputError } from './errors';
import { FEATURE_NAMES, type TrainedModels } from './trainedModels';

/** A file's content, in memory that threads can share. */
function readShared(file: string): Uint8Array {
  const descriptor = fs.openSync(file, 'r');
  try {
    const shared = new Uint8Array(new SharedArrayBuffer(fs.fstatSync(descriptor).size));
    for (let at = 0, count = 0; at < shared.length; at += count)
      if ((count = fs.readSync(descriptor, shared, { offset: at })) === 0) return shared.subarray(0, at);
    return shared;
  } finally {
    fs.closeSync(descriptor);
  }
}

/** The files that ship in `dist/data`. */
export class Resources implements SharedFiles {
  private compiled: WebAssembly.Module | undefined;

  constructor(
    readonly dist: string,
    readonly loaded = new Map<string, Uint8Array>(),
  ) {}

  /** A compiled resource or a trained model. */
  read(name: string): unknown {
    return this.open(`${name}.bin`, unpack);
  }

  /** A scorer's weights, which must have been trained on the features that the code computes. */
  model<Name extends keyof TrainedModels>(name: Name): TrainedModels[Name] {
    const model = this.read(name) as TrainedModels[Name] & { readonly features?: FeatureNames };
    const mismatch = mismatchOf(model.features, FEATURE_NAMES[name]);
    if (mismatch) throw new InputError(this.pathOf(`${name}.bin`), mismatch);
    return model;
  }

  kernel(): WebAssembly.Module {
    return (this.compiled ??= this.open(
      'kernel.wasm',
      (bytes) => new WebAssembly.Module(new Uint8Array(bytes)),
    ));
  }

  dictionary(): Dictionary {
    return new Dictionary(this.read('dictionary') as DictionaryData);
  }

  thesauri(): Sides<Thesaurus> {
    const data = this.read('thesaurus') as Sides<ThesaurusData>;
    return bySide((language) => new Thesaurus(data[language]));
  }

  lexicon(): Lexicon {
    const dictionary = this.dictionary();
    const table = new TranslationTable(this.read('translations') as TranslationData);
    return {
      dictionary,
      listed: new Listed(this.read('listed') as ListedData),
      table,
      sounds: new SoundModel(this.read('sounds') as SoundData, dictionary),
      classes: new WordClasses(this.thesauri(), this.read('classes') as ClassData),
      profiles: new Profiles(dictionary, table, new Vectors(this.read('vectors') as VectorData)),
      cosines: new Cosines(this.kernel()),
      senses: lazy(() => new Senses(this.read('senses') as SenseData)),
    };
  }

  private pathOf(name: string): string {
    return path.join(this.dist, 'data', name);
  }

  private open<Result>(name: string, parse: (bytes: Uint8Array) => Result): Result {
    const file = this.pathOf(name);
    try {
      return parse(obtain(this.loaded, name, () => readShared(file)));
    } catch {
      throw new InputError(
        file,
        message('this part of Duizhao is missing or damaged; please install Duizhao again'),
      );
    }
  }
}
