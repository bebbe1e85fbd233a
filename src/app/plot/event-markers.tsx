import { useRef, type KeyboardEvent, type PointerEvent } from 'react';
import { sizeOfText } from '../../diagram/measure.ts';
import { setValue } from '../../edit/values.ts';
import { text } from '../../messages/index.ts';
import type { Model } from '../../model/model.ts';
import { sameName, nameInWords } from '../../model/names.ts';
import type { Axis } from '../figure/axis.ts';
import { percent, sharesAt } from '../figure/frame.tsx';
import { gridOf, type Grid, type Stretch } from '../runs/grid.ts';
import type { Run } from '../runs/run.ts';
import { edit, endGesture, useModel } from '../state/document.ts';
import { lighting, select } from '../state/selection.ts';
import { momentIn } from './moment.ts';

/** More firings than this are ticks on the axis, and not lines across the plot. */
const MOST_LINES = 12;
const STOPS = 100;
const LABEL_HEIGHT = 19;

const parameterOf = (model: Model, at: unknown) =>
  model.parameters.findIndex(({ name }) => typeof at === 'string' && sameName(name, at.trim()));

/** An event's time, if a drag can set it: a number, or a parameter that stands for one. */
function settableTime(model: Model, index: number): number | undefined {
  const { at } = model.events![index]!;
  return typeof at === 'number' ? at : model.parameters[parameterOf(model, at)]?.value;
}

function setTime(index: number, time: number): void {
  edit((model) => {
    const event = model.events![index]!;
    if (typeof event.at === 'number') event.at = time;
    else setValue(model, { list: 'parameters', index: parameterOf(model, event.at) }, time);
  }, `event ${index}`);
}

interface Mark {
  index: number;
  name: string;
  time: number;
  share: number;
  settable: boolean;
  /** Rows below the top, so that near names do not cover each other. */
  tier: number;
}

function Marker({
  mark,
  model,
  grid,
  timeAt,
}: {
  mark: Mark;
  model: Model;
  grid: Grid;
  timeAt(share: number): number;
}) {
  const { index, name, time, share, settable, tier } = mark;
  const ref = { list: 'events', index } as const;
  const press = useRef<{ x: number; dragged: boolean }>(undefined);

  function onPointerMove({ currentTarget, clientX, clientY, pointerId }: PointerEvent) {
    if (!settable || !press.current || !currentTarget.hasPointerCapture(pointerId)) return;
    press.current.dragged ||= Math.abs(clientX - press.current.x) > 2;
    const { across } = sharesAt({ currentTarget: currentTarget.parentElement!, clientX, clientY });
    if (press.current.dragged) setTime(index, grid.snap(timeAt(across)));
  }

  function onKeyDown({ key }: KeyboardEvent) {
    const way = Number(key === 'ArrowRight') - Number(key === 'ArrowLeft');
    if (way && settable) setTime(index, grid.snap(time + way * grid.step));
    if (key === 'Enter') select(ref);
  }

  const asSlider = { role: 'slider', 'aria-valuenow': time, 'aria-valuetext': momentIn(model, time) };
  return (
    <div
      className="marker"
      style={{ left: percent(share), '--lift': `${tier * LABEL_HEIGHT}px` }}
      tabIndex={0}
      aria-label={text.event.marker(name)}
      title={momentIn(model, time)}
      {...(settable ? asSlider : { role: 'button' })}
      {...lighting(ref)}
      onPointerDown={(event) => {
        endGesture();
        press.current = { x: event.clientX, dragged: false };
        event.currentTarget.setPointerCapture(event.pointerId);
      }}
      onPointerMove={onPointerMove}
      onPointerUp={() => (press.current?.dragged ? endGesture() : select(ref))}
      onKeyDown={onKeyDown}
    >
      <span className="clipped">{name}</span>
    </div>
  );
}

interface EventMarkersProps {
  run: Run;
  axis: Axis;
  stretch: Stretch;
  timeAt(share: number): number;
  width: number;
}

/** A line at each firing, and for each event a marker on the time axis. */
export function EventMarkers({ run, axis, stretch, timeAt, width }: EventMarkersProps) {
  const model = useModel((it) => it);
  const isShown = (time: number) => time >= stretch[0] && time <= stretch[1];
  const firings = (run.ending?.firings ?? []).filter(({ time }) => isShown(time));
  const marks = (model.events ?? []).flatMap(({ name, label }, index): Mark[] => {
    const set = settableTime(model, index);
    const time = set ?? firings.find(({ event }) => event === index)?.time;
    const shown = { index, name: label || nameInWords(name), settable: set !== undefined, tier: 0 };
    return time !== undefined && isShown(time) ? [{ ...shown, time, share: axis.shareOf(time) }] : [];
  });
  const reach = ({ name }: Mark) => Math.min(110, sizeOfText(name, 11).width + 12) / 2;
  marks.forEach((mark, i) => {
    const near = marks
      .slice(0, i)
      .filter((other) => Math.abs(other.share - mark.share) * width < reach(mark) + reach(other));
    while (near.some((other) => other.tier === mark.tier)) mark.tier++;
  });
  return (
    <>
      {firings.map(({ time }, i) => (
        <div
          key={i}
          className="firing"
          data-crowded={firings.length > MOST_LINES || undefined}
          style={{ left: percent(axis.shareOf(time)) }}
        />
      ))}
      {marks.slice(0, MOST_LINES).map((mark) => (
        <Marker key={mark.index} mark={mark} model={model} grid={gridOf(model, stretch, STOPS)} timeAt={timeAt} />
      ))}
    </>
  );
}
