import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { test } from 'node:test';
import { rulesIn, scenariosOf } from '../../support/harness/catalogue.js';
import { packagePath } from '../../support/input/package-root.js';
import { ASKS, driverSchema } from '../../support/venues/common/driver/vocabulary.js';
import { VENUES } from '../../support/venues/registry.js';

for (const profile of VENUES) {
  test(`every rule that a scenario of ${profile.name} names is stated, with its clause and its area`, () => {
    const scenarios = scenariosOf(profile);
    const stated = new Map(rulesIn(scenarios, 'venue').map((rule) => [rule.id, rule]));
    const named = [...new Set(scenarios.flatMap(({ rules }) => rules))];
    const complete = (id) => stated.get(id)?.source && profile.areas[id.replace(/-\d+$/, '')];
    assert.deepEqual(
      named.filter((id) => !complete(id)),
      [],
    );
  });
}

test('the published driver schema is the one in use (npm run schema rewrites it)', () => {
  assert.deepEqual(JSON.parse(readFileSync(packagePath('docs', 'driver.schema.json'), 'utf8')), driverSchema());
});

test('the page of asks names every one', () => {
  const page = readFileSync(packagePath('docs', 'asks.md'), 'utf8');
  assert.deepEqual(
    Object.keys(ASKS).filter((name) => !page.includes(`## ${name}\n`)),
    [],
  );
});
