import assert from 'node:assert/strict';
import { existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { packagePath } from '../../support/input/package-root.js';
import { equiduct } from '../../support/venues/equiduct/profile.js';
import { configurationOf } from '../../support/venues/registry.js';
import { certified, scratch, venuecert } from './command.js';

export const GATEWAY = packagePath('fixtures', 'gateways', 'quickfix', 'build', 'gateway');

const FEEDS = /^(itchmd|.*-feed)$/;
const { uses } = equiduct.configure(configurationOf(equiduct), true).settings.member;

/** Settings for every role and capability that needs no ITCHMD. */
export const EQUIDUCT_OVER_FIX = `member: { uses: [${uses.filter((use) => !FEEDS.test(use))}] }`;

/**
 * Certifies the example gateway on a fresh connection pack. `settings` is YAML for `--config`, `venueFlags` go to
 * both `init` and `certify`, and `flags` to `certify` alone.
 */
export async function certifiedQuickfix(venue, { settings = '', fault = '', venueFlags = [], flags = [] } = {}) {
  assert.ok(existsSync(GATEWAY), 'Build the gateway first: make -C fixtures/gateways/quickfix');
  const cwd = scratch();
  const init = await venuecert(['init', venue, 'pack', ...venueFlags], cwd);
  assert.equal(init.code, 0, init.output);
  writeFileSync(join(cwd, 'settings.yaml'), settings);
  const driver = `"${GATEWAY}" pack/quickfix/initiator.cfg ${fault && `--fault ${fault}`}`;
  return certified(venue, ['--config', 'settings.yaml', '--driver-cmd', driver, ...venueFlags, ...flags], cwd);
}
