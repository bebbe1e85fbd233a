import type { Diagnostic } from '../model/diagnostics/diagnostic.ts';
import type { Model } from '../model/model.ts';

export interface RunRequest {
  id: number;
  model: Model;
  columns: string[];
  /** Indices into `columns` of those whose peaks and troughs between grid times must be kept. */
  plotted: number[];
  /** Increasing times, each of which gets a row. */
  grid: number[];
}

/** Each lane does one thing: a message replaces what its lane was doing, and one with no request only stops it. */
export interface LaneMessage<Request = RunRequest> {
  lane: string;
  request?: Request;
}

export interface Rows {
  time: Float64Array;
  columns: Float64Array[];
  /** With space: the plotted columns along the line, a profile for each row. `columns` are then totals. */
  profiles?: Float64Array[];
}

export interface Ending {
  diagnostics: Diagnostic[];
  effort?: { steps: number; method: string };
  firings?: { event: number; time: number }[];
  /** The compartments before the start, for a model that looks back. */
  past?: Rows;
}

/** The next rows of a run. The last piece has an `ending`. */
export interface Piece extends Rows {
  lane: string;
  id: number;
  reached: number;
  ending?: Ending;
}

/** The lane of the model being edited, which goes before every other. */
export const MAIN_LANE = 'main';
