import { error } from '../entry.ts';

export const commandLineProblems = {
  unreadableFile: error('bad-file', ({ path, reason }: { path: string; reason: string }) => [
    `"${path}" cannot be read (${reason}).`,
    'Give a model file that you may read.',
  ]),
  noSuchModel: error('bad-file', ({ path, suggestion }: { path: string; suggestion?: string }) => [
    `There is no file or preset called "${path}".`,
    suggestion ? `Did you mean ${suggestion}?` : 'Check the path; "flusso presets" lists the presets.',
  ]),
  cannotWrite: error('cannot-write', ({ reason }: { reason: string }) => [
    `The output cannot be written (${reason}).`,
    'Send it somewhere else.',
  ]),
  pageNotBuilt: error('cannot-serve', () => ['The editor has not been built.', 'Run "npm run build" first.']),
  cannotServe: error('cannot-serve', ({ port, reason }: { port: number; reason: string }) => [
    `Port ${port} ${reason === 'EADDRINUSE' ? 'is in use' : `cannot be used (${reason})`}.`,
    'Choose another with --port, or --port 0 for any free one.',
  ]),
};
