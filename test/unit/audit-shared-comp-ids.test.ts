import assert from 'node:assert/strict';
import { test } from 'node:test';
import { Random } from '../../support/values/random.js';
import { audited } from '../support/audits.js';
import { Script, stamp } from '../support/fix-text.js';

const IMC = { venue: 'IMC', version: 'FIX.4.2' };
const LOGON = '98=0|108=30|';
const log = (texts) => `${texts.join('\n')}\n`;
const broken = async (texts, venue = 'fix') => (await audited(venue, log(texts))).broken;
const order = (id) => `11=${id}|15=EUR|21=1|38=100|40=2|44=80.1|54=1|55=IWDAa|60=${stamp(0)}000000|`;
const bothSides = (msgType, fields) => ['member', 'venue'].map((from) => [from, msgType, fields]);

function plannedSession(random, business) {
  const exchanges = (id) => [
    [[random.pick(['member', 'venue']), '0']],
    [
      ['venue', '1', `112=T${id}|`],
      ['member', '0', `112=T${id}|`],
    ],
    business(id),
  ];
  const between = Array.from({ length: 10 }, (_, id) => random.pick(exchanges(id))).flat();
  return [...bothSides('A', LOGON), ...between, ...bothSides('5')];
}

/** A correct order session and a correct price session, shuffled into one log. */
function mixedLog(seed) {
  const random = new Random(seed);
  const trade = (id) => [
    ['member', 'D', order(id)],
    ['venue', '8', `37=O${id}|11=${id}|17=E${id}|20=0|150=4|39=4|55=IWDAa|54=1|151=0|14=0|6=0|`],
  ];
  const indicate = (id) => [['venue', '6', `23=${id}|28=N|`]];
  const turns = [trade, indicate].flatMap((business) => {
    const session = { script: new Script(IMC), plan: plannedSession(random, business) };
    return session.plan.map(() => session);
  });
  return random.shuffled(turns).map(({ script, plan }, turn) => {
    script.seconds = turn / 100;
    return script.say(...plan.shift()).sent.at(-1);
  });
}

for (const venue of ['fix', 'imc']) {
  test(`audit ${venue} blames nobody for two correct sessions in one log, wherever it starts`, async () => {
    for (let seed = 1; seed <= 30; seed++) {
      const sent = mixedLog(seed);
      const texts = sent.map(({ text }) => text);
      for (const start of texts.keys())
        assert.deepEqual(await broken(texts.slice(start), venue), [], `seed ${seed}, from ${start}`);
      const members = sent.filter(({ from }) => from === 'member').map(({ text }) => text);
      assert.deepEqual(await broken(members, venue), [], `seed ${seed}, the member's side`);
    }
  });
}

test('audit fix says that it found two sessions, and still judges their orders', async () => {
  const [orders, prices] = [new Script(IMC).logon(), new Script({ ...IMC, seconds: 1 }).logon()];
  orders.say('member', '0').say('member', 'D', order('A').replace('54=1|', ''));
  prices.say('member', '0').say('member', '0');
  const [a, b] = [orders.texts(), prices.texts()];
  const outcome = await audited('fix', log([a[0], a[1], b[0], b[1], a[2], b[2], a[3], b[3]]));
  assert.deepEqual(outcome.broken, ['FIX-VAL-02@7']);
  assert.match(outcome.notes.join(), /share their CompIDs/);
});

/** One session in which the member sends orders under these numbers. */
function numbered(numbers, script = new Script(IMC).logon()) {
  for (const [id, seqNum] of numbers.entries()) script.say('member', 'D', order(id), seqNum).say('venue', '0');
  return script;
}

const REUSES = {
  'a number is used twice': [[2, 3, 3, 4, 5], [2]],
  'one old number comes back': [[2, 3, 4, 2, 5, 6], [3]],
  'the numbers go back and stay there': [
    [2, 3, 4, 5, 2, 3],
    [4, 5],
  ],
  'a range is resent without its flag': [
    [2, 3, 4, 5, 2, 3, 6, 7],
    [4, 5],
  ],
  'the last number in the log is too low': [[2, 3, 2], [2]],
};

for (const [name, [numbers, faulty]] of Object.entries(REUSES)) {
  test(`one session is not taken for two when ${name}`, async () => {
    const script = numbered(numbers);
    const at = (line) => faulty.map((index) => `FIX-SEQ-02@${line(index)}`);
    const both = at((index) => 3 + 2 * index);
    assert.deepEqual(await broken(script.texts()), both);
    const members = at((index) => 2 + index);
    assert.deepEqual(await broken(script.texts('member')), members);
    const midSession = at((index) => 1 + 2 * index);
    assert.deepEqual(await broken(script.texts().slice(2)), midSession);
  });
}

test('a reused number is found after a lost connection, even where the old one would have gone on', async () => {
  const lost = numbered([2]);
  const again = new Script({ ...IMC, seconds: 5 });
  for (const message of bothSides('A', `${LOGON}141=Y|`)) again.say(...message);
  assert.deepEqual(await broken([...lost.texts(), ...numbered([2, 3, 3, 4, 5], again).texts()]), ['FIX-SEQ-02@11']);
});

test('numbers that go back on both sides are two sessions, though the first says no more', async () => {
  const [busy, quiet] = [new Script(IMC), new Script({ ...IMC, seconds: 1 })];
  busy.next = { member: 50, venue: 60 };
  quiet.next = { member: 7, venue: 9 };
  assert.deepEqual(await broken([...numbered([50], busy).texts(), ...numbered([7], quiet).texts()]), []);
});

test("the number of the venue's Sequence Reset does not excuse the member's", async () => {
  const script = numbered([2, 3]).say('venue', '4', '36=9|', 1).say('member', 'D', order('X'), 3);
  assert.deepEqual(await broken(script.texts()), ['FIX-SEQ-02@8']);
});

test('a reused number is not excused by the reset that follows it', async () => {
  const script = numbered([2, 3, 3]);
  script.next = { member: 1, venue: 1 };
  for (const message of bothSides('A', `${LOGON}141=Y|`)) script.say(...message);
  assert.deepEqual(await broken(script.texts()), ['FIX-SEQ-02@7']);
});

test('a resend without its flag is found, even with new messages between its parts', async () => {
  const script = numbered([2, 3, 4]).say('venue', '2', '7=2|16=3|');
  assert.deepEqual(await broken(numbered([2, 5, 3, 6], script).texts()), ['FIX-SEQ-02@10', 'FIX-SEQ-02@14']);
});
