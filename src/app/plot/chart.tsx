import { useEffect, useLayoutEffect, useRef, useState } from 'react';
import { text } from '../../messages/index.ts';
import { useClock } from '../state/clock.ts';
import { Overlay } from './overlay.tsx';
import { marginsOf, Painter } from './painter.ts';
import { useScene } from './scene.ts';

const PIXELS_A_TIME_TICK = 50;

/** The holder's size, as a new object whenever the canvas must be painted again: the colour scheme counts too. */
function usePaintedSize(holder: { current: HTMLElement | null }) {
  const [size, setSize] = useState({ width: 0, height: 0 });
  useEffect(() => {
    const element = holder.current!;
    const measure = () => setSize({ width: element.clientWidth, height: element.clientHeight });
    const observer = new ResizeObserver(measure);
    const scheme = matchMedia('(prefers-color-scheme: dark)');
    observer.observe(element);
    scheme.addEventListener('change', measure);
    document.fonts.addEventListener('loadingdone', measure);
    return () => {
      observer.disconnect();
      scheme.removeEventListener('change', measure);
      document.fonts.removeEventListener('loadingdone', measure);
    };
  }, [holder]);
  return size;
}

export function Chart() {
  const holder = useRef<HTMLDivElement>(null);
  const painter = useRef<Painter>(undefined);
  const size = usePaintedSize(holder);
  const scene = useScene(Math.max(3, Math.round(size.width / PIXELS_A_TIME_TICK)));
  const zoomed = useClock((clock) => clock.zoom !== undefined);

  useLayoutEffect(() => {
    if (scene && size.width > 0 && size.height > 0)
      (painter.current ??= new Painter(holder.current!)).paint(scene, size);
  }, [scene, size]);
  useEffect(() => () => painter.current?.destroy(), []);

  const margins = scene && marginsOf(scene);
  return (
    <div className="chart">
      <div className="chart-frame">
        <div
          ref={holder}
          className="chart-canvas"
          role="img"
          aria-label={text.plot.summary(scene?.series.map(({ title }) => title) ?? [])}
        />
        {scene && margins && (
          <div className="chart-inside" style={{ ...margins }}>
            <Overlay scene={scene} height={size.height - margins.top - margins.bottom} />
            <span className="axis-title">{text.time.axis(scene.run.model.time.unit)}</span>
            {!scene.hasValues && (
              <p className="empty">{scene.series.length ? text.plot.nothingPositive : text.plot.nothingChosen}</p>
            )}
          </div>
        )}
      </div>
      {zoomed && (
        <button
          type="button"
          className="button outlined small reset-zoom"
          onClick={() => useClock.setState({ zoom: undefined })}
        >
          {text.plot.resetZoom}
        </button>
      )}
    </div>
  );
}
