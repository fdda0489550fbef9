import { readFileSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { FOLDER, venuecert } from './tools.js';

const FIX_VENUES = ['equiduct', 'spectrum', 'imc', 'fix'];

async function quickfix(venue) {
  await venuecert('init', venue, venue, '--force');
  const driver = `"${resolve('fixtures/gateways/quickfix/build/gateway')}" ${venue}/quickfix/initiator.cfg`;
  // The gateway speaks FIX alone.
  const settings = readFileSync(join(FOLDER, venue, 'venuecert.yaml'), 'utf8').replace(/^ *- (itchmd|.*-feed)\n/gm, '');
  writeFileSync(join(FOLDER, venue, 'venuecert.yaml'), settings);
  const flags = ['--config', `${venue}/venuecert.yaml`, '--driver-cmd', driver, '--ports', 'auto', '--out', 'run'];
  return venuecert('certify', venue, ...flags);
}

export const SUITES = {
  'venue-scenarios': { ours: () => venuecert('run', '--out', 'run') },
  ...Object.fromEntries([
    ...[...FIX_VENUES, 'nasdaq-bx'].map((venue) => [
      `simulated-${venue}`,
      { ours: () => venuecert('certify', venue, '--member', 'simulated', '--out', 'run') },
    ]),
    ...FIX_VENUES.map((venue) => [`quickfix-${venue}`, { ours: () => quickfix(venue), rounds: 1 }]),
  ]),
};
