import './valid-language.ts';
import uPlot from 'uplot';
import { sizeOfText } from '../../diagram/measure.ts';
import type { Size } from '../../diagram/geometry.ts';
import type { Scene } from './scene.ts';

const FONT_SIZE = 11;
const FONT = `${FONT_SIZE}px "Inter Variable", system-ui, sans-serif`;
const LINE_WIDTH = 2.2;
/** Shares far outside the plot are pulled in, since a canvas drops a path with huge coordinates. */
const FARTHEST = 1e3;

export interface Margins {
  top: number;
  right: number;
  bottom: number;
  left: number;
}

/** Room for the axes' labels, and on the right for the curves' names. In steps, so a slider does not shake the plot. */
export function marginsOf({ y, series }: Scene): Margins {
  const widest = (labels: string[], size: number) =>
    Math.max(0, ...labels.map((label) => sizeOfText(label, size).width));
  const left = Math.max(
    48,
    12 *
      Math.ceil(
        (widest(
          y.ticks.map((tick) => tick.label),
          FONT_SIZE,
        ) +
          14) /
          12,
      ),
  );
  const right = Math.min(
    96,
    Math.max(
      34,
      widest(
        series.map(({ title }) => title),
        12,
      ) + 12,
    ),
  );
  return { top: 12, right, bottom: 24, left };
}

const drawable = (share: number) => (Number.isNaN(share) ? null : Math.max(-FARTHEST, Math.min(FARTHEST, share)));

/** Draws scenes with uPlot. The chart is made again only when its curves or margins change. */
export class Painter {
  private plot?: uPlot;
  private look = '';
  private scene!: Scene;

  constructor(private readonly holder: HTMLElement) {}

  paint(scene: Scene, size: Size): void {
    this.scene = scene;
    const { run, series, x, y } = scene;
    const margins = marginsOf(scene);
    const look = JSON.stringify([series.map(({ colour, dash }) => [this.css(colour), dash]), margins]);
    const data: uPlot.AlignedData = [
      run.time.map(x.shareOf),
      ...series.map(({ key }) => Array.from(run.columns.get(key)!, (value) => drawable(y.shareOf(value)))),
    ];
    if (!this.plot || look !== this.look) {
      this.plot?.destroy();
      this.look = look;
      this.plot = new uPlot(this.options(size, margins), data, this.holder);
    } else {
      if (this.plot.width !== size.width || this.plot.height !== size.height) this.plot.setSize(size);
      this.plot.setData(data);
      // The scales never change, so uPlot has to be told that the ticks have.
      this.plot.redraw(false, true);
    }
  }

  destroy(): void {
    this.plot?.destroy();
    this.plot = undefined;
  }

  private css(name: string): string {
    return getComputedStyle(this.holder).getPropertyValue(`--${name}`);
  }

  private options(size: Size, { top, right, bottom, left }: Margins): uPlot.Options {
    const axis = (name: 'x' | 'y'): uPlot.Axis => ({
      font: FONT,
      stroke: this.css('muted'),
      size: name === 'x' ? bottom : left,
      gap: 6,
      space: 1,
      ticks: { show: false },
      grid: { show: name === 'y', stroke: this.css('grid'), width: 1 },
      splits: () => this.scene[name].ticks.map((tick) => tick.share),
      values: () => this.scene[name].ticks.map((tick) => tick.label),
    });
    return {
      ...size,
      padding: [top, right, 0, 0],
      legend: { show: false },
      cursor: { show: false },
      scales: { x: { time: false, range: () => [0, 1] }, y: { range: () => [0, 1] } },
      axes: [axis('x'), axis('y')],
      series: [
        {},
        ...this.scene.series.map(({ colour, dash }) => ({
          stroke: this.css(colour),
          width: LINE_WIDTH,
          dash: dash.map((length) => length * uPlot.pxRatio),
          pxAlign: 0,
          points: { show: false },
        })),
      ],
      hooks: { drawAxes: [(plot) => this.paintBackdrops(plot)] },
    };
  }

  // Each run has times of its own, and uPlot's series must all share theirs.
  private paintBackdrops({ ctx, bbox }: uPlot): void {
    const { backdrops, series, x, y } = this.scene;
    ctx.save();
    ctx.beginPath();
    ctx.rect(bbox.left, bbox.top, bbox.width, bbox.height + 1);
    ctx.clip();
    ctx.lineWidth = 1.5 * uPlot.pxRatio;
    for (const { run, dash, opacity } of backdrops) {
      ctx.globalAlpha = opacity;
      ctx.setLineDash(dash.map((length) => length * uPlot.pxRatio));
      for (const { key, colour } of series) {
        let drawing = false;
        ctx.beginPath();
        run.columns.get(key)?.forEach((value, row) => {
          const [across, up] = [drawable(x.shareOf(run.time[row]!))!, drawable(y.shareOf(value))];
          if (up !== null)
            ctx[drawing ? 'lineTo' : 'moveTo'](bbox.left + across * bbox.width, bbox.top + (1 - up) * bbox.height);
          drawing = up !== null;
        });
        ctx.strokeStyle = this.css(colour);
        ctx.stroke();
      }
    }
    ctx.restore();
  }
}
