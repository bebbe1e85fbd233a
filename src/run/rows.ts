export interface Chunk {
  time: Float64Array;
  /** In the order that they were asked for. With space, each has a value for every cell at each time in turn. */
  columns: Float64Array[];
  /** The time that the integrator has got to. */
  reached: number;
}

const FIRST_CAPACITY = 64;

/** The rows that have been computed and not yet handed over. */
export class Rows {
  count = 0;
  /** Row after row, each led by its time. */
  private cells: Float64Array;
  private readonly stride: number;

  /** Each column has `depth` values in a row. */
  constructor(
    private readonly width: number,
    private readonly depth = 1,
  ) {
    this.stride = 1 + width * depth;
    this.cells = new Float64Array(Math.ceil(FIRST_CAPACITY / depth) * this.stride);
  }

  /** Adds a row whose cells are `values[sources[0]]`, `values[sources[1]]` and so on. */
  add(t: number, values: Float64Array, sources: Int32Array): void {
    const offset = this.count++ * this.stride;
    if (offset === this.cells.length) {
      const larger = new Float64Array(2 * offset);
      larger.set(this.cells);
      this.cells = larger;
    }
    const { cells } = this;
    cells[offset] = t;
    for (let j = 0; j < sources.length; j++) cells[offset + 1 + j] = values[sources[j]!]!;
  }

  /** Hands over the rows up to the time `until`, and keeps the later ones. */
  take(until: number, reached: number): Chunk {
    const { cells, stride, depth } = this;
    let taken = this.count;
    while (taken > 0 && cells[(taken - 1) * stride]! > until) taken--;
    const part = (first: number, length: number): Float64Array => {
      const values = new Float64Array(taken * length);
      for (let i = 0; i < taken; i++)
        for (let k = 0; k < length; k++) values[i * length + k] = cells[i * stride + first + k]!;
      return values;
    };
    const columns = Array.from({ length: this.width }, (_, j) => part(1 + j * depth, depth));
    const chunk = { time: part(0, 1), columns, reached };
    cells.copyWithin(0, taken * stride, this.count * stride);
    this.count -= taken;
    return chunk;
  }
}
