import assert from 'node:assert/strict';
import { test } from 'node:test';
import { audited } from '../support/audits.js';
import { cleanScript, faultyScript, framed, Script, stamp } from '../support/fix-text.js';

const log = (texts) => `${texts.join('\n')}\n`;
const broken = async (texts, venue = 'equiduct') => (await audited(venue, log(texts))).broken;

const SPELLINGS = {
  SOH: (text) => text,
  pipes: (text) => text.replaceAll('\x01', '|'),
  'caret A': (text) => text.replaceAll('\x01', '^A'),
  'named SOH': (text) => text.replaceAll('\x01', '<SOH>'),
  'JSON lines': (text) => JSON.stringify({ level: 'info', message: text }),
  'spaced pipes': (text) => text.replaceAll('\x01', ' | '),
  'no last separator': (text) => text.replaceAll('\x01', '|').slice(0, -1),
  'a QuickFIX prefix': (text) => `20250611-08:00:00.123456000 : ${text}`,
  'a logger with Windows line ends': (text) =>
    `2025-06-11 10:00:00,123 INFO [FIX.4.4:BRK1->EQTX] <-- 8=FIX (${text})\r`,
};

for (const [name, spell] of Object.entries(SPELLINGS)) {
  test(`a log with ${name} gives the finding and its line, however it is split`, async () => {
    for (const size of [Infinity, 1, 97]) {
      const outcome = await audited('equiduct', log(faultyScript().texts().map(spell)), { size });
      assert.deepEqual([outcome.broken, outcome.messages, outcome.damaged], [['EQ-ID-01@9'], 12, 0], `by ${size}`);
    }
  });
}

test('several messages may share a line, and the last line needs no end', async () => {
  const texts = faultyScript().texts();
  const outcome = await audited('equiduct', `junk\n${texts.slice(0, 4).join('')}\n\n${texts.slice(4).join(' ')}`);
  assert.deepEqual([outcome.broken, outcome.messages], [['EQ-ID-01@4'], 12]);
});

test('a pipe, a line feed or 8=FIX inside a value stays there', async () => {
  const script = new Script().logon().say('member', '5', '58=a\x02b 8=FIX.4.4 is\nfine|');
  const [logon, reply, logout] = script.texts();
  const withPipe = framed(logout.split('\x01').slice(2, -2).join('|') + '|').replace('\x02', '|');
  const sum = `${(Number(withPipe.slice(-4, -1)) + 0x7c - 2) % 256}`.padStart(3, '0');
  const texts = [logon, reply, `${withPipe.slice(0, -4)}${sum}\x01`];
  for (const spell of [SPELLINGS.SOH, SPELLINGS.pipes]) {
    const outcome = await audited('equiduct', log(texts.map(spell)));
    assert.deepEqual([outcome.messages, outcome.damaged, outcome.broken], [3, 0, []]);
  }
});

test('a clean session raises nothing, wherever the log starts or ends, and from either side alone', async () => {
  const script = cleanScript();
  for (const texts of [script.texts(), script.texts('member'), script.texts('venue')]) {
    for (let start = 0; start < texts.length; start++) {
      assert.deepEqual(await broken(texts.slice(start)), [], `from ${start}`);
      assert.deepEqual(await broken(texts.slice(0, start + 1)), [], `to ${start}`);
    }
  }
});

test('a rule passes only if the log puts it to the test', async () => {
  const script = cleanScript();
  const [both, member, venue] = await Promise.all(
    [undefined, 'member', 'venue'].map((from) => audited('equiduct', log(script.texts(from)))),
  );
  for (const rule of ['EQ-SES-04', 'EQ-AMD-02'])
    assert.ok(both.tested.includes(rule) && !member.tested.includes(rule), rule);
  assert.ok(member.tested.includes('EQ-ID-01'));
  assert.ok(!both.tested.includes('FIX-HDR-03'));
  assert.deepEqual(venue.tested, []);
  assert.match(member.notes.join(), /venue's side of a connection is missing/);
});

test('the two sides may come one after the other, in one file or two', async () => {
  const script = new Script().logon();
  script.seconds += 5;
  script.order('A').replace('B', 'A', 'A').replace('C', 'B', 'A').logout();
  const sides = [log(script.texts('member')), log(script.texts('venue'))];
  for (const files of [sides, sides.toReversed()]) {
    assert.deepEqual((await audited('equiduct', files)).broken, []);
    assert.deepEqual((await audited('equiduct', files.join(''))).broken, []);
  }
});

test('a session runs on into the next file', async () => {
  const texts = faultyScript().texts();
  const { findings } = await audited('equiduct', [log(texts.slice(0, 6)), log(texts.slice(6))]);
  assert.deepEqual(
    findings.map(({ rule, file, line }) => [rule, file, line]),
    [['EQ-ID-01', '2', 3]],
  );
});

test('a masked password is no fault, though the length and checksum are now wrong', async () => {
  for (const mask of ['554=***\x01', '554=****\x01', '554=<redacted>\x01', '554=\x01', '']) {
    const outcome = await audited('equiduct', log(cleanScript().texts()).replace('554=demo\x01', mask));
    assert.deepEqual([outcome.broken, outcome.damaged, outcome.messages], [[], 0, 12], mask);
  }
});

test('a password is judged by the answer to it, and never shown', async () => {
  assert.deepEqual(await broken(new Script().logon('production').texts()), []);
  const refused = new Script().say('member', 'A', '98=0|108=30|553=BRK1|554=hunter2|');
  assert.deepEqual(await broken(refused.texts()), []);
  const outcome = await audited('equiduct', log(refused.say('venue', '5', '58=Invalid username or password|').texts()));
  assert.deepEqual(outcome.broken, ['EQ-SES-02@1']);
  assert.doesNotMatch(JSON.stringify(outcome), /hunter2/);
});

test("a production login needs no configuration, and rules that rest on the venue's settings are left alone", async () => {
  const script = new Script({ login: 'ACMEPROD1', venue: 'EQTXLIVE' }).logon('secret');
  script.say('member', 'D', `11=A|${script.terms('22.4001').replace('448=ACMEPROD1', '448=ACME')}`).order('A');
  const outcome = await audited('equiduct', log(script.texts()));
  assert.deepEqual(outcome.broken, ['EQ-ID-01@4']);
  assert.ok(!outcome.tested.includes('EQ-ID-12'));
  assert.deepEqual(await broken(new Script().logon().order('A', '22.4001').texts()), ['EQ-REF-01@3']);
});

test("sessions are judged apart, another counterparty's are left out, and a login can be picked", async () => {
  const scripts = [
    cleanScript(),
    faultyScript({ login: 'BRK2' }),
    faultyScript({ venue: 'ELSEWHERE', version: 'FIX.4.2' }),
  ];
  const mixed = log(scripts[0].texts().flatMap((_, index) => scripts.map((script) => script.texts()[index])));
  const outcome = await audited('equiduct', mixed);
  assert.deepEqual(outcome.broken, ['EQ-ID-01@26']);
  assert.match(outcome.notes.join(), /other counterparty was left out \(1:3\)/);
  assert.deepEqual((await audited('equiduct', mixed, { logins: ['BRK1'] })).broken, []);
});

test("one message with a wrong CompID is its session's", async () => {
  const script = new Script().logon();
  script.venue = 'EQTY';
  assert.ok((await broken(script.say('member', '0').texts())).includes('FIX-HDR-02@3'));
});

test('a new day may use the numbers and ClOrdIDs of the last', async () => {
  assert.deepEqual(await broken([...cleanScript().texts(), ...cleanScript({ seconds: 86400 }).texts()]), []);
});

test('a number that is used twice is found, but a line that is logged twice is not held against the member', async () => {
  const script = new Script().logon().say('member', '0');
  assert.deepEqual(await broken([...script.texts(), script.texts()[2]]), []);
  assert.ok((await broken(script.say('member', '0', '', 2).texts())).includes('FIX-SEQ-02@4'));
});

test('a log without its heartbeats shows no silence, but a member that sends none does', async () => {
  const script = new Script().logon().order('A');
  script.seconds += 600;
  assert.deepEqual(await broken(continued(script, 20).order('B').texts()), []);
  assert.deepEqual(await broken(continued(script, 0).order('B').texts()), ['FIX-BEAT-01@5']);
});

function continued({ sent, next, seconds }, skipped) {
  return Object.assign(new Script({ seconds }), {
    sent: [...sent],
    next: { member: next.member + skipped, venue: next.venue + skipped },
  });
}

test('any line may be cut short: it is counted, the rest is read, and nobody is blamed', async () => {
  const texts = cleanScript().texts();
  for (const cut of texts.keys()) {
    const outcome = await audited('equiduct', log(texts.with(cut, texts[cut].slice(0, 50))));
    assert.deepEqual(
      [outcome.broken, outcome.messages, outcome.damaged, outcome.damages[0].line],
      [[], 11, 1, cut + 1],
    );
  }
});

test("a wrong checksum is damage, and a finding too if the message is the member's", async () => {
  const texts = cleanScript().texts();
  const spoiled = (index) => audited('equiduct', log(texts.with(index, texts[index].replace('55=GMBBb', '55=GMBBc'))));
  const [members, venues] = [await spoiled(8), await spoiled(3)];
  assert.deepEqual([members.broken, members.damaged], [['FIX-FRAME-01@9', 'EQ-SES-05@9'], 1]);
  assert.deepEqual([venues.broken, venues.damaged], [[], 1]);
});

test('text that the logger recoded is no damage', async () => {
  const texts = new Script().logon().say('member', '5', '58=\xa3100|').texts();
  const outcome = await audited('equiduct', Buffer.from(log(texts), 'utf8'));
  assert.deepEqual([outcome.broken, outcome.damaged], [[], 0]);
});

for (const version of ['FIX.4.0', 'FIX.4.2', 'FIX.4.3', 'FIX.4.4', 'FIXT.1.1']) {
  test(`audit fix takes ${version} and the CompIDs from the log, and checks what any dictionary would`, async () => {
    const logon = `98=0|108=30|${version === 'FIXT.1.1' ? '1137=8|' : ''}9001=x|`;
    const script = new Script({ login: 'FUND', venue: 'BROKER', version })
      .say('member', 'A', logon)
      .say('venue', 'A', logon);
    script.order('A').say('member', 'V', '262=1|267=2|269=0|269=1|').say('member', 'U7', '5000=x|');
    assert.deepEqual(await broken(script.texts(), 'fix'), []);
    script
      .say('member', 'D', script.terms())
      .say('member', 'V', '43=maybe|')
      .say('member', 'D', `11=B|${script.terms('1e3')}`);
    const expected = ['FIX-VAL-02@7', 'FIX-VAL-03@8', 'FIX-VAL-03@9', 'FIX-FRAME-07@9'];
    assert.deepEqual(await broken(script.texts(), 'fix'), expected);
  });
}

test("audit fix knows the venue's side by its messages, even if it speaks first", async () => {
  const texts = cleanScript({ login: 'FUND', venue: 'BROKER' }).texts().slice(3);
  const noSide = framed(`35=D|49=FUND|56=BROKER|34=7|52=${stamp(1)}|11=X|40=1|60=${stamp(1)}|`);
  assert.deepEqual(await broken([...texts, noSide], 'fix'), ['FIX-VAL-02@10']);
});

test("two endpoints' sessions under the same CompIDs and in one file are not mistaken for one", async () => {
  const options = { venue: 'IMC', version: 'FIX.4.2' };
  const order = (id) => `11=${id}|15=EUR|21=1|38=100|40=2|44=80.1|54=1|55=IWDAa|60=${stamp(0)}000000|`;
  const [orders, indications] = [new Script(options).logon(), new Script(options).logon()];
  orders.say('member', '0').say('member', 'D', order('A')).say('member', 'D', order('A'));
  indications.say('member', '0').say('venue', '6', '23=1|28=N|').say('member', '0');
  const [a, b] = [orders.texts(), indications.texts()];
  const mixed = [a[0], a[1], b[0], b[1], a[2], b[2], a[3], b[3], b[4], a[4]];
  assert.deepEqual(await broken(mixed, 'imc'), ['IMC-ORD-02@10']);
  const { findings, notes } = await audited('imc', [log(a), log(b)]);
  assert.deepEqual(
    [findings.map(({ rule }) => rule), /share their CompIDs/.test(notes.join())],
    [['IMC-ORD-02'], false],
  );
});

test('a session that is idle for hours is still placed on its endpoint by its first message', async () => {
  const script = new Script({ venue: 'SPECTRUM', version: 'FIXT.1.1' });
  for (let beat = 0; beat < 300; beat++) script.say('member', '0').say('venue', '0');
  assert.deepEqual(await broken(script.say('member', 'x', '320=R|559=4|263=0|').texts(), 'spectrum'), []);
});

test('a rule that is broken in every message is counted in full, and listed in part', async () => {
  const script = new Script().logon();
  for (let count = 0; count < 151; count++) script.order('A');
  const { breaches, findings } = await audited('equiduct', log(script.texts()));
  assert.deepEqual([breaches, findings.length], [{ 'EQ-ID-01': 150 }, 100]);
});
