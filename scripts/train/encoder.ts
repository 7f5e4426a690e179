// Runs the lower half of a pretrained multilingual BERT on single words. Only training does so: what ships is a
// table of the results.
import { createHash } from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import { Tokenizer } from '@huggingface/tokenizers';
import { openKernel } from '../../server/src/models/network';
import { BUILD } from '../paths';

const HUB = 'https://huggingface.co/sentence-transformers/paraphrase-multilingual-MiniLM-L12-v2/resolve/main';
const FOLDER = path.join(BUILD, 'encoder');
const DIGESTS = {
  'model.safetensors': 'eaa086f0ffee582aeb45b36e34cdd1fe2d6de2bef61f8a559a1bbc9bd955917b',
  'tokenizer.json': '2c3387be76557bd40970cec13153b3bbf80407865484b209e655e5e4729076b8',
};

export const WIDTH = 384;
const HEAD = 32;
/** Of its twelve. The sixth matched dictionary pairs better than the third or the last. */
const LAYERS = 6;
const [OPENING, CLOSING, BARE_SPACE] = [0, 2, 6];
/** In pieces of words. */
const BATCH = 512;
/** Weights are multiplied in slabs of this many outputs, which stay in the processor's cache. */
const SLAB = 128;
const BYTES = 4;

async function fetched(name: keyof typeof DIGESTS): Promise<Buffer> {
  const file = path.join(FOLDER, name);
  if (!fs.existsSync(file)) {
    const response = await fetch(`${HUB}/${name}`);
    if (!response.ok) throw new Error(`${HUB}/${name}: status ${response.status}; put a copy at ${file}`);
    fs.mkdirSync(FOLDER, { recursive: true });
    fs.writeFileSync(file, new Uint8Array(await response.arrayBuffer()));
  }
  const bytes = fs.readFileSync(file);
  if (createHash('sha256').update(bytes).digest('hex') !== DIGESTS[name])
    throw new Error(`${file}: not the version that the vectors are made from`);
  return bytes;
}

type Tensors = (name: string) => Float32Array;

/** A safetensors file is the length of a JSON header, the header, and the data. */
function tensorsIn(file: Buffer): Tensors {
  const body = 8 + Number(file.readBigUInt64LE());
  const header = JSON.parse(file.toString('utf8', 8, body)) as Record<string, { data_offsets: number[] }>;
  return (name) => {
    const [start, end] = header[name].data_offsets;
    return new Float32Array(new Uint8Array(file.subarray(body + start, body + end)).buffer);
  };
}

/** Takes rows of inputs and their count. The next call overwrites the result. */
type Step = (inputs: Float32Array, rows: number) => Float32Array;

function linear(module: WebAssembly.Module, tensors: Tensors, name: string): Step {
  const [weight, bias] = [tensors(`${name}.weight`), tensors(`${name}.bias`)];
  const [outer, inner] = [bias.length, weight.length / bias.length];
  const { kernel, arrays } = openKernel(module, {
    slabs: weight.length,
    inputs: BATCH * inner,
    sums: BATCH * SLAB,
    scratch: 2 * inner + 2,
  });
  for (let out = 0; out < outer; out++)
    for (let at = 0; at < inner; at++)
      arrays.slabs[(Math.floor(out / SLAB) * inner + at) * SLAB + (out % SLAB)] = weight[out * inner + at];
  const result = new Float32Array(BATCH * outer);
  return (inputs, rows) => {
    const { slabs, sums, scratch } = arrays;
    arrays.inputs.set(inputs.subarray(0, rows * inner));
    for (let first = 0; first < outer; first += SLAB) {
      for (let row = 0; row < rows; row++) sums.set(bias.subarray(first, first + SLAB), row * SLAB);
      const addresses = [sums.byteOffset, arrays.inputs.byteOffset, slabs.byteOffset + first * inner * BYTES];
      kernel.multiplyAdd(...addresses, rows, inner, SLAB * BYTES, inner * BYTES, BYTES, scratch.byteOffset);
      for (let row = 0; row < rows; row++)
        result.set(sums.subarray(row * SLAB, (row + 1) * SLAB), row * outer + first);
    }
    return result;
  };
}

/** Adds `change` to `state` and normalises each row. */
function settling(
  tensors: Tensors,
  name: string,
): (state: Float32Array, change: Float32Array, rows: number) => void {
  const [scale, shift] = [tensors(`${name}.LayerNorm.weight`), tensors(`${name}.LayerNorm.bias`)];
  return (state, change, rows) => {
    for (let start = 0; start < rows * WIDTH; start += WIDTH) {
      let [total, squares] = [0, 0];
      for (let at = start; at < start + WIDTH; at++) {
        total += state[at] += change[at];
        squares += state[at] ** 2;
      }
      const mean = total / WIDTH;
      const deviation = Math.sqrt(squares / WIDTH - mean ** 2);
      for (let at = 0; at < WIDTH; at++)
        state[start + at] = ((state[start + at] - mean) / deviation) * scale[at] + shift[at];
    }
  };
}

/** Each piece attends to those of its own word, whose rows begin at `starts`. */
function attend([queries, keys, values]: Float32Array[], starts: readonly number[]): Float32Array {
  const out = new Float32Array(queries.length);
  for (let word = 0; word + 1 < starts.length; word++)
    for (let own = starts[word] * WIDTH; own < starts[word + 1] * WIDTH; own += HEAD) {
      let total = 0;
      for (
        let other = starts[word] * WIDTH + (own % WIDTH);
        other < starts[word + 1] * WIDTH;
        other += WIDTH
      ) {
        let product = 0;
        for (let at = 0; at < HEAD; at++) product += queries[own + at] * keys[other + at];
        const weight = Math.exp(product / Math.sqrt(HEAD));
        total += weight;
        for (let at = 0; at < HEAD; at++) out[own + at] += weight * values[other + at];
      }
      for (let at = 0; at < HEAD; at++) out[own + at] /= total;
    }
  return out;
}

const gelu = (x: number): number => x / (1 + Math.exp(-1.5957691 * (x + 0.044715 * x * x * x)));

function layer(
  module: WebAssembly.Module,
  tensors: Tensors,
  name: string,
): (state: Float32Array, starts: readonly number[]) => void {
  const [query, key, value, attended, widened, narrowed] = [
    ...['query', 'key', 'value'].map((part) => `attention.self.${part}`),
    ...['attention.output', 'intermediate', 'output'].map((part) => `${part}.dense`),
  ].map((part) => linear(module, tensors, `${name}.${part}`));
  const [afterAttention, afterOutput] = ['attention.output', 'output'].map((part) =>
    settling(tensors, `${name}.${part}`),
  );
  return (state, starts) => {
    const rows = starts[starts.length - 1];
    const context = attend(
      [query, key, value].map((step) => step(state, rows)),
      starts,
    );
    afterAttention(state, attended(context, rows), rows);
    const wide = widened(state, rows);
    for (let at = 0; at < wide.length; at++) wide[at] = gelu(wide[at]);
    afterOutput(state, narrowed(wide, rows), rows);
  };
}

/** For each word, the sum of its pieces' states. */
export async function encodeWords(
  words: readonly string[],
  module: WebAssembly.Module,
): Promise<Float32Array[]> {
  const tokenizer = new Tokenizer(JSON.parse((await fetched('tokenizer.json')).toString()) as object, {});
  const tensors = tensorsIn(await fetched('model.safetensors'));
  const [ofPiece, ofPlace, ofType] = ['word', 'position', 'token_type'].map((kind) =>
    tensors(`embeddings.${kind}_embeddings.weight`),
  );
  const begin = settling(tensors, 'embeddings');
  const layers = Array.from({ length: LAYERS }, (_, at) => layer(module, tensors, `encoder.layer.${at}`));
  const pieces = words.map((word) => [
    OPENING,
    ...tokenizer.encode(word, { add_special_tokens: false }).ids.filter((id) => id !== BARE_SPACE),
    CLOSING,
  ]);
  const [state, places] = [new Float32Array(BATCH * WIDTH), new Float32Array(BATCH * WIDTH)];
  const vectors: Float32Array[] = [];
  while (vectors.length < words.length) {
    const starts = [0];
    for (
      let word = vectors.length, row = 0;
      word < words.length && row + pieces[word].length <= BATCH;
      word++
    ) {
      pieces[word].forEach((id, place) => {
        state.set(ofPiece.subarray(id * WIDTH, (id + 1) * WIDTH), row * WIDTH);
        for (let at = 0; at < WIDTH; at++)
          places[row * WIDTH + at] = ofPlace[place * WIDTH + at] + ofType[at];
        row++;
      });
      starts.push(row);
    }
    begin(state, places, starts[starts.length - 1]);
    for (const apply of layers) apply(state, starts);
    for (let word = 0; word + 1 < starts.length; word++) {
      const vector = new Float32Array(WIDTH);
      for (let at = (starts[word] + 1) * WIDTH; at < (starts[word + 1] - 1) * WIDTH; at++)
        vector[at % WIDTH] += state[at];
      vectors.push(vector);
    }
  }
  return vectors;
}
