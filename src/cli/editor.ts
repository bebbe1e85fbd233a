import { existsSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { type Command, InvalidArgumentError } from 'commander';
import { diagnose } from '../model/diagnostics/diagnostic.ts';
import { ModelError } from '../model/diagnostics/error.ts';
import { nearestName } from '../model/names.ts';
import { print } from './output.ts';

const DEFAULT_PORT = 4380;
const PORTS_TRIED = 20;

function portNumber(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError('Give a port from 0 to 65535.');
  return Number(text);
}

export function addEditorAction(program: Command): void {
  program
    .option('--port <port>', `where to serve the editor (default: the first free one from ${DEFAULT_PORT})`, portNumber)
    .allowExcessArguments()
    .passThroughOptions()
    .action(async ({ port }: { port?: number }) => {
      const [word] = program.args;
      if (word === undefined) return serveEditor(port);
      const commands = program.commands.map((command) => command.name());
      const suggestion = nearestName(word, commands) ?? (program.args.length === 1 && `run ${word}`);
      program.error(
        `error: there is no command "${word}".${suggestion ? ` Did you mean "flusso ${suggestion}"?` : ''}`,
      );
    });
}

async function serveEditor(wanted: number | undefined): Promise<void> {
  const folder = join(dirname(fileURLToPath(import.meta.url)), 'page');
  if (!existsSync(join(folder, 'index.html'))) throw new ModelError(diagnose('pageNotBuilt', {}));
  const { servePage } = await import('./serve.ts');
  for (let port = wanted ?? DEFAULT_PORT; ; port++) {
    try {
      const { url } = await servePage(folder, port);
      await print(`Flusso is at ${url} (Ctrl+C stops it)\n`);
      return;
    } catch (fault) {
      const { code = 'unknown' } = fault as NodeJS.ErrnoException;
      if (wanted !== undefined || port >= DEFAULT_PORT + PORTS_TRIED)
        throw new ModelError(diagnose('cannotServe', { port, reason: code }));
    }
  }
}
