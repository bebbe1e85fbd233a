import { useEffect, useRef } from 'react';
import { create } from 'zustand';
import { isInScenario, modelInScenario } from '../../edit/scenarios.ts';
import type { Model } from '../../model/model.ts';
import type { Run } from '../runs/run.ts';
import { plottedColumns } from '../runs/series.ts';
import { Solver } from '../runs/solver.ts';
import type { Example } from './examples.ts';
import { FRAME, strokesOf, type Stroke } from './strokes.ts';

const useStrokes = create<Record<string, Stroke[]>>(() => ({}));
const asked = new Set<string>();
// After a crash, the cards that are still blank ask again when they are next shown.
const solver = new Solver(() => asked.clear());

const solved = (lane: string, model: Model) =>
  new Promise<Run>((resolve) =>
    solver.solve(lane, { model, plot: plottedColumns(model) }, (run) => run.ending && resolve(run)),
  );

async function draw({ id, model }: Example): Promise<void> {
  if (asked.has(id)) return;
  asked.add(id);
  const overlaid = (model.scenarios ?? [])
    .filter((scenario) => model.view?.overlay?.includes(scenario.name) && !isInScenario(model, scenario))
    .map((scenario) => ({ ...modelInScenario(model, scenario), view: model.view }));
  const [run, ...others] = await Promise.all([model, ...overlaid].map((one, i) => solved(`${id} ${i}`, one)));
  useStrokes.setState({ [id]: strokesOf(run!, others) });
}

/** A preset's own curves, solved when its card first comes into view. */
export function Thumbnail({ example }: { example: Example }) {
  const strokes = useStrokes((all) => all[example.id]);
  const picture = useRef<SVGSVGElement>(null);
  useEffect(() => {
    const observer = new IntersectionObserver((seen) => seen.some((it) => it.isIntersecting) && void draw(example));
    observer.observe(picture.current!);
    return () => observer.disconnect();
  }, [example]);
  return (
    <svg ref={picture} className="thumbnail" viewBox={`0 0 ${FRAME.width} ${FRAME.height}`} aria-hidden>
      {strokes?.map(({ path, colour, look }, i) => (
        <path key={i} d={path} data-colour={colour} data-look={look} />
      ))}
    </svg>
  );
}
