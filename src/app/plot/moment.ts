import { text } from '../../messages/index.ts';
import { formatTime } from '../../messages/numbers.ts';
import type { Model } from '../../model/model.ts';
import { gridStepOf, type Stretch } from '../runs/grid.ts';
import { stretchOf } from '../runs/run.ts';

/** "day 38.2": a time in the model's unit, as finely as the plot resolves it. */
export const momentIn = (model: Model, time: number, shown: Stretch = stretchOf(model)): string =>
  text.time.moment(formatTime(time, gridStepOf(shown)), model.time.unit);
