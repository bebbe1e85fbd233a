import type { Command } from 'commander';
import { isError } from '../model/diagnostics/diagnostic.ts';
import { formatDiagnostic } from '../model/diagnostics/error.ts';
import { rowPerCell } from '../run/cell-rows.ts';
import { DEFAULT_RTOL, METHOD_NAMES } from '../run/methods.ts';
import type { RunOptions } from '../run/options.ts';
import { Run } from '../run/run.ts';
import { csvHeader, csvRows } from './csv.ts';
import { assignment, names, number, numbers } from './flags.ts';
import { loadModel } from './load.ts';
import { complain, EXIT, print } from './output.ts';

const EXAMPLES = `
Examples:
  flusso run sir --set beta=0.5 --points 11
  flusso run model.json --times 10,20 --columns "I,infection,total(infection)"`;

export function addRunCommand(program: Command): void {
  program
    .command('run')
    .description('solve a model and print it as CSV')
    .argument('<model>', 'a model file, "-" for standard input, or a preset’s id')
    .option('--set <name=value>', 'a parameter or an initial value; may be repeated', assignment)
    .option('--from <time>', 'start here instead of at the model’s start', number)
    .option('--to <time>', 'end here instead of at the model’s end', number)
    .option('--points <count>', 'evenly spaced rows, both ends included (default: 201, or every step)', number)
    .option('--times <list>', 'rows at these times; the run ends at the last', numbers)
    .option('--columns <list>', 'names, total(flow), or "all" (default: the compartments)', names)
    .option('--method <name>', METHOD_NAMES.join(', '))
    .option('--step <length>', 'for euler, heun and rk4 (default: 1/1000 of the run)', number)
    .option('--rtol <share>', `relative error allowed in a step (default: ${DEFAULT_RTOL})`, number)
    .option('--atol <amount>', 'absolute error allowed in a step (default: next to none)', number)
    .option('--evaluator <name>', 'generated (the default) or mathjs')
    .addHelpText('after', EXAMPLES)
    .action(printRun);
}

async function printRun(path: string, options: RunOptions): Promise<void> {
  const model = await loadModel(path);
  // The first column is always the time.
  const columns = Array.isArray(options.columns) ? options.columns.filter((name) => name !== 't') : options.columns;
  const run = new Run(model, { ...options, columns, withPlace: true });
  if (!(await print(csvHeader(['t', ...run.names])))) return;
  const chunks = run.chunks();
  let next = chunks.next();
  for (; !next.done; next = chunks.next())
    if (next.value.time.length > 0 && !(await print(csvRows(rowPerCell(next.value, run.cells))))) return;
  const { diagnostics } = next.value;
  for (const diagnostic of diagnostics) complain(formatDiagnostic(diagnostic));
  if (diagnostics.some(isError)) process.exitCode = EXIT.fault;
}
