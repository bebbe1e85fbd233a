import { text } from '../../messages/index.ts';
import { ACTIONS, type Action, type Shortcut } from './actions.ts';
import { pasteText } from './editing.ts';

const IS_MAC = /Mac|iPhone|iPad/.test(navigator.userAgent);

export function describeShortcut({ shortcuts: [shortcut] = [] }: Action): string | undefined {
  if (!shortcut) return undefined;
  const { key, command, shift } = shortcut;
  const name = key === 'Delete' || key === 'Escape' ? text.keys[key] : key.toUpperCase();
  if (IS_MAC) return `${shift ? '⇧' : ''}${command ? '⌘' : ''}${name}`;
  return [command && text.keys.control, shift && text.keys.shift, name].filter(Boolean).join('+');
}

const isPressed = ({ key, command = false, shift = false }: Shortcut, event: KeyboardEvent) =>
  event.key?.toLowerCase() === key.toLowerCase() &&
  (event.ctrlKey || event.metaKey) === command &&
  event.shiftKey === shift &&
  !event.altKey;

const within = (event: Event, selector: string) =>
  event.target instanceof Element && event.target.closest(selector) !== null;
const isTyping = (event: Event) => within(event, 'textarea, input:not([type=range], [type=checkbox], [type=radio])');

export function listenToKeys(): void {
  addEventListener('keydown', (event) => {
    if (event.defaultPrevented || within(event, '[role=menu], [role=dialog]')) return;
    const action = Object.values(ACTIONS).find(({ shortcuts }) =>
      shortcuts?.some((shortcut) => isPressed(shortcut, event)),
    );
    // Pasting waits for its own event, which is the one that brings the clipboard's text.
    if (!action || action === ACTIONS.paste || action.isEnabled?.() === false) return;
    // In a field with nothing pending, the browser's own undo would change the text and not the model.
    const undoesModel = (action === ACTIONS.undo || action === ACTIONS.redo) && within(event, '[data-settled]');
    if (!action.whileTyping && !undoesModel && isTyping(event)) return;
    if (action === ACTIONS.remove && within(event, 'input, .results')) return;
    if (within(event, 'select') && !event.ctrlKey && !event.metaKey) return;
    if (action === ACTIONS.copy && getSelection()?.toString()) return;
    event.preventDefault();
    // A field commits what was typed when it loses the focus.
    if (isTyping(event)) (event.target as HTMLElement).blur();
    action.run();
  });
  addEventListener('paste', (event) => isTyping(event) || void pasteText(event.clipboardData?.getData('text/plain')));
}
