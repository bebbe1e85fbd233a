export interface Chunk {
  time: Float64Array;
  /** In the order that they were asked for. */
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

  constructor(private readonly width: number) {
    this.cells = new Float64Array(FIRST_CAPACITY * (width + 1));
  }

  /** Adds a row whose cells are `values[sources[0]]`, `values[sources[1]]` and so on. */
  add(t: number, values: Float64Array, sources: Int32Array): void {
    const offset = this.count++ * (this.width + 1);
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
    const { cells } = this;
    const stride = this.width + 1;
    let taken = this.count;
    while (taken > 0 && cells[(taken - 1) * stride]! > until) taken--;
    const column = (j: number): Float64Array => {
      const values = new Float64Array(taken);
      for (let i = 0; i < taken; i++) values[i] = cells[i * stride + j]!;
      return values;
    };
    const chunk = { time: column(0), columns: Array.from({ length: this.width }, (_, j) => column(j + 1)), reached };
    cells.copyWithin(0, taken * stride, this.count * stride);
    this.count -= taken;
    return chunk;
  }
}
