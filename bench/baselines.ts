import { execFileSync } from 'node:child_process';
import { operatingPoint } from '../src/model/operatingPoint';
import { tableOf } from '../src/model/schemes/table';
import { designOf } from '../src/settings/feasibility';
import type { Settings } from '../src/settings/settings';
import { conditionsOf } from '../src/settings/specs';

export const NATIVE = 'dist/tools/baseline';
export const NUMPY = 'bench/baselines/baseline.py';

let isCompiled = false;

function compileNative(): void {
  isCompiled = true;
  execFileSync('g++', [
    '-O3',
    '-march=native',
    '-ffast-math',
    'bench/baselines/baseline.cpp',
    '-o',
    NATIVE,
    '-lm',
  ]);
}

/** A baseline's symbols a second, on the very table and ρ that the settings give. */
export function baselineSpeed(program: string, settings: Settings, ebN0Db: number, symbols: number): number {
  if (!isCompiled) compileNative();
  const [design, conditions] = [designOf(settings), conditionsOf(settings)];
  const input = tableOf(design)
    .map(({ bits, symbol }) => `${bits} ${symbol}\n`)
    .join('');
  const args = [conditions.rxAntennas, operatingPoint(design, conditions, ebN0Db).snr, symbols].map(String);
  const [command, ...script] = program.endsWith('.py')
    ? [process.env.PYTHON ?? '/usr/bin/python3', program]
    : [program];
  const output = execFileSync(command, [...script, ...args], { input, encoding: 'utf8' });
  return (JSON.parse(output) as { symbolsPerSecond: number }).symbolsPerSecond;
}
