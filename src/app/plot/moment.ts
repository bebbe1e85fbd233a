import { text } from '../../messages/index.ts';
import { formatTime } from '../../messages/numbers.ts';
import type { Model } from '../../model/model.ts';
import { gridOf, type Stretch } from '../runs/grid.ts';

/** "day 38.2": a time in the model's unit, as finely as the plot resolves it. */
export const momentIn = (model: Model, time: number, shown?: Stretch): string =>
  text.time.moment(formatTime(time, gridOf(model, shown).step / (model.time.start % 1 ? 100 : 1)), model.time.unit);
