import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../support/input/package-root.js';

const DRIVER = `"${process.execPath}" "${packagePath('dist', 'test', 'support', 'wayward-driver.js')}" driver.json`;

/** Sets up the wayward driver in a folder, and gives the arguments that certify it on three scenarios of Equiduct. */
export function wayward(cwd, behaviour, settings = {}) {
  const member = { roles: ['trader'], uses: ['ioc', 'fok'], ...settings.member };
  writeFileSync(join(cwd, 'driver.json'), JSON.stringify(behaviour));
  writeFileSync(
    join(cwd, 'settings.yaml'),
    JSON.stringify({ timeouts: { answer: 60, connect: 120 }, ...settings, member }),
  );
  return ['certify', 'equiduct', '--ports', 'auto', '--config', 'settings.yaml', '--driver-cmd', DRIVER];
}

export const IMMEDIATE_ORDERS = ['--tags', '@EQ-TIF-10 or @EQ-TIF-11'];
