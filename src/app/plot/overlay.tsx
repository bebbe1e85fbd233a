import { useState, type PointerEvent } from 'react';
import { Maths } from '../../../nodes/maths.tsx';
import { text } from '../../messages/index.ts';
import { gridStepOf, nearestMultiple } from '../runs/grid.ts';
import { rowAt, stretchOf } from '../runs/run.ts';
import { useClock, useCursorTime } from '../state/clock.ts';
import type { Scene } from './scene.ts';

const LABEL_HEIGHT = 15;
const SHORTEST_ZOOM_DRAG = 8;
/** Of the whole run. */
const NARROWEST_ZOOM = 1e-6;

const percent = (share: number) => `${100 * share}%`;
const isInside = (share: number) => share >= -1e-3 && share <= 1 + 1e-3;

/** Each curve's name at its right end, moved apart where curves end together. */
function CurveNames({ scene: { run, series, stretch, y }, height }: { scene: Scene; height: number }) {
  if (series.length * LABEL_HEIGHT > height) return null;
  const row = rowAt(run, stretch[1]) ?? run.time.length - 1;
  const names = series
    .map((one) => ({
      ...one,
      top: height * (1 - Math.max(0, Math.min(1, y.shareOf(run.columns.get(one.key)![row]!) || 0))),
    }))
    .sort((a, b) => a.top - b.top);
  names.forEach((name, i) => (name.top = Math.max(name.top, (names[i - 1]?.top ?? -Infinity) + LABEL_HEIGHT)));
  for (let i = names.length - 1; i >= 0; i--)
    names[i]!.top = Math.min(names[i]!.top, (names[i + 1]?.top ?? height + LABEL_HEIGHT) - LABEL_HEIGHT);
  return names.map(({ key, colour, markup, top }) => (
    <span key={key} className="curve-name" data-colour={colour} style={{ top }}>
      <Maths markup={markup} />
    </span>
  ));
}

function Cursor({ scene: { run, series, x, y } }: { scene: Scene }) {
  const time = useCursorTime();
  const row = time === undefined ? undefined : rowAt(run, time);
  const across = row === undefined ? NaN : x.shareOf(run.time[row]!);
  if (!isInside(across)) return null;
  return (
    <div className="cursor" style={{ left: percent(across) }}>
      {series.map(({ key, colour }) => {
        const up = y.shareOf(run.columns.get(key)![row!]!);
        return isInside(up) && <span key={key} data-colour={colour} style={{ bottom: percent(up) }} />;
      })}
    </div>
  );
}

/** What lies over the curves: names, the cursor, and the pointer that moves it or drags out a zoom. */
export function Overlay({ scene, height }: { scene: Scene; height: number }) {
  const [brush, setBrush] = useState<{ from: number; to: number }>();
  const [start, end] = scene.stretch;
  const timeAt = (share: number) =>
    Math.max(start, Math.min(end, nearestMultiple(start + share * (end - start), gridStepOf(scene.stretch))));

  function shareAt({ currentTarget, clientX }: PointerEvent) {
    const { left, width } = currentTarget.getBoundingClientRect();
    return Math.max(0, Math.min(1, (clientX - left) / width));
  }

  function onPointerDown(event: PointerEvent) {
    if (event.button !== 0) return;
    event.currentTarget.setPointerCapture(event.pointerId);
    setBrush({ from: shareAt(event), to: shareAt(event) });
  }

  function onPointerMove(event: PointerEvent) {
    if (brush) setBrush({ from: brush.from, to: shareAt(event) });
    if (!useClock.getState().playing) useClock.setState({ hover: timeAt(shareAt(event)) });
  }

  function onPointerUp(event: PointerEvent) {
    if (!brush) return;
    const [from, to] = [Math.min(brush.from, brush.to), Math.max(brush.from, brush.to)];
    const [first, last] = stretchOf(scene.run.model);
    if ((to - from) * event.currentTarget.clientWidth < SHORTEST_ZOOM_DRAG)
      useClock.setState({ time: timeAt(from), playing: false });
    else if (timeAt(to) - timeAt(from) > NARROWEST_ZOOM * (last - first))
      useClock.setState({ zoom: [timeAt(from), timeAt(to)] });
  }

  return (
    <div
      className="plot-area"
      title={text.plot.zoomHint}
      onPointerDown={onPointerDown}
      onPointerMove={onPointerMove}
      onPointerUp={onPointerUp}
      onLostPointerCapture={() => setBrush(undefined)}
      onPointerLeave={() => useClock.setState({ hover: undefined })}
      onDoubleClick={() => useClock.setState({ zoom: undefined })}
    >
      {brush && (
        <div
          className="brush"
          style={{ left: percent(Math.min(brush.from, brush.to)), width: percent(Math.abs(brush.to - brush.from)) }}
        />
      )}
      <Cursor scene={scene} />
      <CurveNames scene={scene} height={height} />
    </div>
  );
}
