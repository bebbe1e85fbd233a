/** What is wrong, then what to do about it: one sentence each. */
type Words<Values> = (values: Values) => readonly [message: string, remedy: string];

const entry =
  (severity: 'error' | 'warning') =>
  <Values extends object = object>(code: string, words: Words<Values>) => ({ severity, code, words });

export const error = entry('error');
export const warning = entry('warning');
