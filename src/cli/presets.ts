import type { Command } from 'commander';
import { PRESETS } from '../../presets/index.ts';
import { modelFromJson } from '../model/read.ts';
import { print } from './output.ts';

export function addPresetsCommand(program: Command): void {
  program
    .command('presets')
    .description('list the preset models')
    .action(async () => {
      const width = Math.max(...PRESETS.map(({ id }) => id.length));
      await print(PRESETS.map(({ id, file }) => `${id.padEnd(width)}  ${modelFromJson(file).title}\n`).join(''));
    });
}
