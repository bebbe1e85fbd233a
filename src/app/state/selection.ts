import { create } from 'zustand';
import { ELEMENT_LISTS, type ElementList, type ElementRef } from '../../model/elements.ts';
import { useDocument } from './document.ts';

export const idOf = ({ list, index }: { list: string; index: number }): string => `${list}:${index}`;

export function refOf(id: string): ElementRef {
  const [list, index] = id.split(':');
  return { list: list as ElementList, index: Number(index) };
}

interface Selection {
  selected: ReadonlySet<string>;
  /** What the pointer is on, in the diagram or in the equations. */
  lit?: string;
  /** Set while a box or a block is being dragged, when the inspector would be in the way. */
  busy: boolean;
}

export const useSelection = create<Selection>(() => ({ selected: new Set(), busy: false }));

export const select = (...refs: ElementRef[]): void => useSelection.setState({ selected: new Set(refs.map(idOf)) });

export const selectedRefs = (): ElementRef[] => [...useSelection.getState().selected].map(refOf);

export const light = (id?: string): void => useSelection.setState({ lit: id });

/** Props that light an element while the pointer or the focus is on something else that stands for it. */
export const lighting = (ref: ElementRef) => ({
  onPointerEnter: () => light(idOf(ref)),
  onPointerLeave: () => light(),
  onFocus: () => light(idOf(ref)),
  onBlur: () => light(),
});

// Ids are places in lists. When a list changes length, an id stays selected only if it holds the same element.
useDocument.subscribe(({ model, opening }, before) => {
  const { selected } = useSelection.getState();
  if (opening !== before.opening) return useSelection.setState({ selected: new Set(), lit: undefined });
  if (ELEMENT_LISTS.every((list) => model[list]?.length === before.model[list]?.length)) return;
  const stays = ({ list, index }: ElementRef) => {
    const [now, then] = [model[list]?.[index], before.model[list]?.[index]];
    return now && then && (now === then || ('name' in now && 'name' in then && now.name === then.name));
  };
  useSelection.setState({ selected: new Set([...selected].filter((id) => stays(refOf(id)))), lit: undefined });
});
