import { Pause, Play } from 'lucide-react';
import { useEffect, useEffectEvent } from 'react';
import { text } from '../../messages/index.ts';
import { gridOf, stretchOf } from '../runs/grid.ts';
import type { Run } from '../runs/run.ts';
import { useClock } from '../state/clock.ts';
import { momentIn } from './moment.ts';

const SECONDS_A_RUN = 12;

export function Playback({ run }: { run: Run }) {
  const { time, hover, playing, zoom } = useClock();
  const stretch = zoom ?? stretchOf(run.model);
  const [start, end] = stretch;
  const { snap, step } = gridOf(run.model, stretch);
  const moveTo = useEffectEvent((now: number) =>
    useClock.setState({ time: snap(now), hover: undefined, playing: now < end }),
  );
  const shown = hover ?? time ?? start;

  useEffect(() => {
    if (!playing) return;
    const resumed = useClock.getState().time ?? start;
    const from = resumed >= end || resumed < start ? start : resumed;
    const began = performance.now();
    let frame = requestAnimationFrame(function advance() {
      const now = from + ((end - start) * (performance.now() - began)) / (1000 * SECONDS_A_RUN);
      moveTo(now);
      if (now < end) frame = requestAnimationFrame(advance);
    });
    return () => cancelAnimationFrame(frame);
  }, [playing, start, end]);

  const Icon = playing ? Pause : Play;
  const moment = momentIn(run.model, shown, stretch);
  return (
    <div className="playback">
      <button
        type="button"
        className="icon-button solid"
        aria-label={playing ? text.playback.pause : text.playback.play}
        onClick={() => useClock.setState({ playing: !playing })}
      >
        <Icon size={13} fill="currentColor" aria-hidden />
      </button>
      <input
        type="range"
        aria-label={text.playback.cursor}
        aria-valuetext={moment}
        min={start}
        max={end}
        step={run.model.time.kind === 'discrete' ? step : 'any'}
        value={shown}
        style={{ '--share': Math.max(0, (shown - start) / (end - start)) }}
        onChange={({ target }) =>
          useClock.setState({
            time: snap(target.valueAsNumber),
            hover: undefined,
            playing: false,
          })
        }
      />
      <span className="moment">{moment}</span>
    </div>
  );
}
