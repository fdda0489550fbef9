import assert from 'node:assert/strict';
import { readdirSync } from 'node:fs';
import { test } from 'node:test';
import { scenariosAt } from '../../support/harness/catalogue.js';
import { packagePath } from '../../support/input/package-root.js';
import { bodyOf } from '../../support/protocols/fix/routing.js';
import { validate } from '../../support/protocols/fix/validate.js';
import { Random } from '../../support/values/random.js';
import { configurationOf, venueNamed } from '../../support/venues/registry.js';
import { mutatedFields, rounds, RUNS, SEED } from '../support/fuzzing.js';
import { played } from '../support/in-process.js';
import { PureVenue } from '../support/pure-venue.js';

/** What members send in a sample of the venue's scenarios, so that mutants get past validation and meet real state. */
async function conversationsOf(profile, setup) {
  const random = new Random(SEED);
  const folder = packagePath('features', profile.name, 'venue');
  const files = readdirSync(folder, { recursive: true }).filter((name) => name.endsWith('.feature'));
  const scenarios = random
    .shuffled(files.sort())
    .slice(0, Math.ceil(RUNS / 75))
    .flatMap((name) => random.shuffled(scenariosAt(`${folder}/${name}`)).slice(0, Math.ceil(RUNS / 150)));
  const [conversations, seen] = [[], new Map()];
  await played(profile, configurationOf(profile), scenarios, ({ number, kind, from, channel, fix }) => {
    if (number === 1) conversations.push([]);
    const { endpoint, login } = channel;
    if (!fix || kind !== 'message' || from !== 'member' || fix.msgType === 'A') return;
    if (!setup.logins.some(({ id }) => id === login)) return;
    const fields = bodyOf(setup.endpoints.find(({ name }) => name === endpoint).fix.dictionary, fix);
    for (const [tag, value] of fields) seen.set(tag, [...new Set([...(seen.get(tag) ?? []), value])]);
    conversations.at(-1).push({ endpoint, login, msgType: fix.msgType, fields });
  });
  return { conversations: conversations.filter((each) => each.length > 0), seen };
}

for (const name of ['equiduct', 'spectrum', 'imc', 'fix']) {
  test(`${name}'s gateways and checks outlive well-framed nonsense, and answer by their dictionaries`, async (t) => {
    const profile = venueNamed(name);
    const setup = profile.configure(configurationOf(profile), false);
    const { conversations, seen } = await conversationsOf(profile, setup);
    let answered = 0;
    const round = (random) => {
      const venue = new PureVenue(setup);
      venue.tap.onFrame(({ from, kind, fix, problem, channel }) => {
        if (from !== 'venue' || kind === 'close') return;
        assert.equal(kind, 'message', `${problem}: ${fix}`);
        assert.equal(/\|\d+=(NaN|undefined|null|-?Infinity|[\d.]+e[+-]\d+)?\|/.exec(fix)?.[0], undefined, `${fix}`);
        assert.equal(
          validate(venue.endpoint(channel.endpoint).fix.dictionary, fix, 'reject')?.text,
          undefined,
          `${fix}`,
        );
        if (!/^[0-5Aj]$/.test(fix.msgType)) answered++;
      });
      for (const { endpoint, login, msgType, fields } of [1, 2, 3].flatMap(() =>
        random.pick(conversations).slice(0, 30),
      )) {
        if (!venue.operator.venue.fix.get(endpoint).sessions.has(login)) continue;
        const { dictionary } = venue.endpoint(endpoint).fix;
        const mutant = (type, given) => mutatedFields(random, dictionary, type, given, seen);
        if (random.chance(20)) venue.line(endpoint, login, (logon) => mutant('A', logon));
        for (let count = random.between(0, 3); count > 0; count--) {
          const type = random.chance(95) ? msgType : random.pick([...dictionary.messages.keys()]);
          venue.send(endpoint, login, type, mutant(type, fields));
        }
        venue.send(endpoint, login, msgType, fields);
        if (random.chance(5)) venue.send(endpoint, login, '2', Object.entries({ 7: 1, 16: 0 }));
        if (random.chance(5)) venue.pass(random.between(1, 40));
        if (random.chance(3))
          venue.operator.marketClock.advanceTo(venue.operator.marketClock.now() + random.between(1, 90_000) * 1e6);
      }
    };
    rounds(name, round, RUNS / 10);
    assert.ok(answered > 0, 'No mutant or original reached the business layer');
    t.diagnostic(`${answered} business messages in answer`);
  });
}
