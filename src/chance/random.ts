/** Numbers are drawn in blocks, since V8 allocates for each one that a call returns unless it inlines the call. */
const BLOCK = 256;
const LAYERS = 256;
/** Where the exponential's tail begins, and the area of each layer, for a ziggurat of 256 layers. */
const TAIL = 7.69711747013105;
const AREA = (TAIL + 1) * Math.exp(-TAIL);

/** The right edge of each layer, from the base up. The base is widened to stand for the tail as well. */
const EDGES = new Float64Array(LAYERS + 1);
EDGES.set([TAIL + 1, TAIL]);
for (let i = 2; i < LAYERS; i++) EDGES[i] = -Math.log(Math.exp(-EDGES[i - 1]!) + AREA / EDGES[i - 1]!);
const HEIGHTS = EDGES.map((edge) => Math.exp(-edge));

/** A one-to-one map of 32-bit words in which every bit affects every other. */
function scramble(word: number): number {
  const once = Math.imul(word ^ (word >>> 16), 0x85ebca6b);
  const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
  return twice ^ (twice >>> 16);
}

/** The xoshiro128++ generator, with a stream for each seed and run. */
export class Random {
  private readonly state = new Int32Array(4);
  private readonly words = new Int32Array(BLOCK);
  /** Drawn and not yet used. Both are used from the end. */
  readonly uniforms = new Float64Array(BLOCK / 2);
  readonly waits = new Float64Array(BLOCK);
  uniformsLeft = 0;
  waitsLeft = 0;

  restart(seed: number, run: number): void {
    const { state } = this;
    state.set([seed, Math.floor(seed / 2 ** 32), run, 0x9e3779b9]);
    this.uniformsLeft = this.waitsLeft = 0;
    // Each round can be undone, so no two streams start alike.
    for (let i = 0; i < 12; i++) state[i & 3] = scramble(state[i & 3]! + state[(i + 3) & 3]! + i);
  }

  /** From 0 up to but not including 1, with 53 random bits. */
  uniform(): number {
    if (this.uniformsLeft === 0) this.drawUniforms();
    return this.uniforms[--this.uniformsLeft]!;
  }

  /** With mean 1. */
  exponential(): number {
    if (this.waitsLeft === 0) this.drawWaits();
    return this.waits[--this.waitsLeft]!;
  }

  private drawUniforms(): void {
    const { uniforms } = this;
    const words = this.drawWords();
    for (let i = 0; i < uniforms.length; i++)
      uniforms[i] = (words[2 * i]! >>> 5) * 2 ** -27 + (words[2 * i + 1]! >>> 6) * 2 ** -53;
    this.uniformsLeft = BLOCK / 2;
  }

  /** The ziggurat method, which mostly needs one word and no logarithm. */
  private drawWaits(): void {
    const { waits } = this;
    const words = this.drawWords();
    let count = 0;
    const edges = EDGES;
    for (let i = 0; i < words.length - 1; i++) {
      const word = words[i]!;
      const layer = word & 0xff;
      const x = ((word >>> 8) + 0.5) * 2 ** -24 * edges[layer]!;
      if (x < edges[layer + 1]!) {
        waits[count++] = x;
        continue;
      }
      const share = ((words[++i]! >>> 0) + 0.5) * 2 ** -32;
      if (layer === 0) waits[count++] = TAIL - Math.log(share);
      else if (HEIGHTS[layer]! + share * (HEIGHTS[layer + 1]! - HEIGHTS[layer]!) < Math.exp(-x)) waits[count++] = x;
    }
    this.waitsLeft = count;
  }

  private drawWords(): Int32Array {
    const { state, words } = this;
    let a = state[0]!;
    let b = state[1]!;
    let c = state[2]!;
    let d = state[3]!;
    for (let i = 0; i < words.length; i++) {
      const sum = (a + d) | 0;
      words[i] = ((sum << 7) | (sum >>> 25)) + a;
      const shifted = b << 9;
      c ^= a;
      d ^= b;
      b ^= c;
      a ^= d;
      c ^= shifted;
      d = (d << 11) | (d >>> 21);
    }
    state[0] = a;
    state[1] = b;
    state[2] = c;
    state[3] = d;
    return words;
  }
}
