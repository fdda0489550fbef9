import assert from 'node:assert/strict';
import { test } from 'node:test';
import { scenariosOf, tagFilter } from '../../support/harness/catalogue.js';
import { packagePath } from '../../support/input/package-root.js';
import { configurationOf, VENUES, venueNamed } from '../../support/venues/registry.js';
import { played } from '../support/in-process.js';

// Plain cucumber-js plays the shared session scenarios on `fix` as it comes. These are the other ways to play them.

const standard = (name) => packagePath('node_modules', 'jspurefix', 'data', name);

async function passesAll(profile, settings, side) {
  const scenarios = scenariosOf(profile).filter(tagFilter(`@fix and @${side}`));
  const shared = scenarios.filter(({ path }) => path.startsWith('features/fix/'));
  const { attempts, findings } = await played(profile, configurationOf(profile).with(settings, 'the test'), shared);
  assert.deepEqual(findings, []);
  const passed = attempts.filter(({ status }) => status === 'pass');
  assert.deepEqual(
    attempts.filter(({ status }) => status !== 'pass' && status !== 'not-applicable'),
    [],
  );
  assert.ok(passed.length > 0.8 * shared.length, `Only ${passed.length} of ${shared.length} scenarios applied`);
  return passed;
}

for (const profile of VENUES.filter(({ name, suites }) => name !== 'fix' && suites.includes('fix'))) {
  test(`${profile.name} keeps the session layer's rules`, () => passesAll(profile, {}, 'venue'));
}

for (const settings of [
  { fixVersion: '4.2', resetOnDisconnect: true, compId: 'EXCH', memberCompId: 'CLIENT' },
  { dictionary: standard('FIX50SP2.xml'), nextExpected: true, unknownFields: 'ignore' },
]) {
  for (const side of ['venue', 'member']) {
    test(`plain FIX passes the ${side} scenarios with ${Object.keys(settings).join(', ')}`, async () => {
      const passed = await passesAll(venueNamed('fix'), settings, side);
      const provesNextExpected = passed.some(({ rules }) => rules.includes('FIX-LOGON-06'));
      assert.equal(provesNextExpected, side === 'member' && settings.nextExpected === true);
    });
  }
}
