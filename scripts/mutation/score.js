import { relative } from 'node:path';

export const TARGET = 85;
const Z_95 = 1.96;

function isLoop({ status, statusReason }) {
  return status === 'Timeout' && /^Hit limit/.test(statusReason ?? '');
}

/** Stricter than Stryker: a run that timed out by the clock, or crashed, may be the machine's doing. */
export function isKilled(mutant) {
  return mutant.status === 'Killed' || isLoop(mutant);
}

/** With Wilson's interval, which closes when the sample is all there is. */
export function summary(sample, population) {
  const [size, killed] = [sample.length, sample.filter(isKilled).length];
  const share = killed / size;
  const weight = size === population ? 0 : Z_95 ** 2 / size;
  const middle = (share + weight / 2) / (1 + weight);
  const reach = Math.sqrt(weight * share * (1 - share) + weight ** 2 / 4) / (1 + weight);
  const [percent, low, high] = [share, middle - reach, middle + reach].map((each) => Math.round(each * 1000) / 10);
  return { population, size, killed, loops: sample.filter(isLoop).length, percent, low, high };
}

export function describe({ fileName, location: { start, end }, replacement, status, statusReason }, source) {
  const lines = source.split('\n').slice(start.line - 1, end.line);
  lines[lines.length - 1] = lines.at(-1).slice(0, end.column - 1);
  const short = (code) => code.replace(/\s+/g, ' ').slice(0, 90);
  const change = `${short(lines.join(' ').slice(start.column - 1))} → ${short(replacement)}`;
  const why = ['Timeout', 'RuntimeError'].includes(status)
    ? ` (${status}: ${short(statusReason ?? 'by the clock')})`
    : '';
  return `${relative('.', fileName)}:${start.line}:${start.column} ${change}${why}`;
}
