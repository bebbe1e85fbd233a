import { produce } from 'immer';
import { create } from 'zustand';
import { keepPopulation } from '../../edit/population.ts';
import { emptyModel, type Model } from '../../model/model.ts';

const UNDO_STEPS = 500;

interface Document {
  model: Model;
  /** Whole models, which share all that an edit left alone. */
  past: Model[];
  future: Model[];
  /** Edits under the same gesture make one undo step. */
  gesture?: string;
  /** Counts the models opened, so that listeners can tell opening from editing. */
  opening: number;
}

export const useDocument = create<Document>(() => ({ model: emptyModel(), past: [], future: [], opening: 0 }));

export const currentModel = (): Model => useDocument.getState().model;

export const useModel = <T>(select: (model: Model) => T): T => useDocument((state) => select(state.model));

/** Applies a recipe to the model, and returns what the recipe returned. */
export function edit<Result>(recipe: (draft: Model) => Result, gesture?: string): Result {
  const state = useDocument.getState();
  let result!: Result;
  const edited = produce(state.model, (draft) => void (result = recipe(draft)));
  if (edited === state.model) return result;
  const model = edited.formulas.some((formula) => formula.automatic) ? produce(edited, keepPopulation) : edited;
  const continues = gesture !== undefined && gesture === state.gesture;
  const past = continues ? state.past : [...state.past.slice(1 - UNDO_STEPS), state.model];
  useDocument.setState({ model, past, future: [], gesture });
  return result;
}

export const endGesture = (): void => useDocument.setState({ gesture: undefined });

/** Takes back a gesture that is under way, leaving no undo step. */
export function abandonGesture(name: string): void {
  const { past, gesture } = useDocument.getState();
  if (gesture === name) useDocument.setState({ model: past.at(-1)!, past: past.slice(0, -1), gesture: undefined });
}

export function undo(): void {
  const { model, past, future } = useDocument.getState();
  if (past.length)
    useDocument.setState({
      model: past.at(-1)!,
      past: past.slice(0, -1),
      future: [...future, model],
      gesture: undefined,
    });
}

export function redo(): void {
  const { model, past, future } = useDocument.getState();
  if (future.length)
    useDocument.setState({
      model: future.at(-1)!,
      past: [...past, model],
      future: future.slice(0, -1),
      gesture: undefined,
    });
}

export const replaceDocument = (model: Model): void =>
  useDocument.setState(({ opening }) => ({ model, past: [], future: [], gesture: undefined, opening: opening + 1 }));
