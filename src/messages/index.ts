import { english } from './en/index.ts';

/** Every word of the editor. A translation is another object of this type, so a missing entry does not compile. */
export type Messages = typeof english;

export const text: Messages = english;
