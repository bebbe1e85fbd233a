import { diagnose, type Diagnostic, isError } from '../model/diagnostics/diagnostic.ts';
import { formatDiagnostic, ModelError } from '../model/diagnostics/error.ts';

export const EXIT = { done: 0, fault: 1, usage: 2 } as const;

// `print` hears of a failed write through its callback; without a listener Node would also print a stack trace.
process.stdout.on('error', () => {});
process.stderr.on('error', () => {});

/** Waits until the reader has taken the text. False if the reader has gone, as `head` does. */
export function print(text: string): Promise<boolean> {
  return new Promise((resolve, reject) =>
    process.stdout.write(text, (fault) => {
      if (!fault || (fault as NodeJS.ErrnoException).code === 'EPIPE') resolve(!fault);
      else reject(new ModelError(diagnose('cannotWrite', { reason: fault.message })));
    }),
  );
}

/** One line on standard error. */
export function complain(text: string): void {
  process.stderr.write(`${text.replace(/\p{Cc}+/gu, ' ')}\n`);
}

export function conclude(diagnostics: readonly Diagnostic[]): void {
  for (const diagnostic of diagnostics) complain(formatDiagnostic(diagnostic));
  if (diagnostics.some(isError)) process.exitCode = EXIT.fault;
}
