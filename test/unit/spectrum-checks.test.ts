import assert from 'node:assert/strict';
import { test } from 'node:test';
import { watchAll } from '../../support/venues/common/check.js';
import { decode } from '../../support/protocols/fix/reader.js';
import { stamp } from '../support/fix-text.js';
import { fromMember, spectrumSetup } from '../support/spectrum-floor.js';

const setup = spectrumSetup({ logins: { BRK1: { roles: ['trader', 'market-maker', 'market-data'] } } });

const TURBO = '55=TURBO1|48=1001|22=8|';
const CLIENT = '453=3|448=BRK1|447=D|452=29|448=A|447=D|452=3|448=N|447=Q|452=3|';
const MAKER = '453=1|448=BRK1|447=D|452=66|';
const TERMS = `${CLIENT}${TURBO}54=1|60=${stamp(0)}|38=100|40=2|44=1.20|59=0|`;
const entry = (id, terms = '132=1.20|134=100|') => `299=${id}|${TURBO}${terms}`;
const book = (id, kind) => `262=${id}|263=${kind}|264=0|267=1|269=0|146=1|${TURBO}`;

/** Exchanges that break no rule: the endpoint, then each message. One of the venue's has a third element. */
const RIGHT = {
  logon: ['market-data', ['A', '98=0|108=6|141=Y|553=BRK1|554=demo|1137=9|']],
  order: ['order-entry', ['D', `1128=9|11=A|${TERMS}`]],
  chain: [
    'order-entry',
    ['D', `11=A|${TERMS}`],
    ['8', `37=O1|11=A|150=0|${TURBO}54=1|40=2|59=0|`, 'venue'],
    ['G', `41=A|11=B|${TERMS.replace('59=0', '59=0|432=20250612')}`],
    ['8', `37=O1|11=B|150=5|`, 'venue'],
    ['H', `11=B|${TURBO}${CLIENT.replace('=A|', '=H|')}54=1|`],
    ['F', `41=B|11=C|${CLIENT}${TURBO}54=1|60=${stamp(0)}|`],
    ['9', '11=C|102=99|', 'venue'],
  ],
  quote: [
    'order-entry',
    ['i', `117=Q|${MAKER}296=1|302=1|304=2|295=2|${entry('E1')}${entry('E2', '133=1.21|135=5|')}`],
    ['Z', `131=C|298=1|${MAKER}295=1|${TURBO}`],
  ],
  data: [
    'market-data',
    ['V', book('R1', 1)],
    ['V', book('R1', 2)],
    ['V', book('R2', 1)],
    ['x', '320=L1|559=4|263=1|'],
    ['x', '320=L2|559=4|263=0|'],
  ],
};

function rulesBrokenBy([endpoint, ...messages]) {
  const broken = new Set();
  const judge = { tested: () => undefined, broken: (rule) => rule.startsWith('SP-') && broken.add(rule) };
  const watch = watchAll(setup.checks, judge);
  const channel = { id: 1, endpoint, login: 'BRK1', watched: true };
  messages.forEach(([msgType, fields, from = 'member'], at) => {
    const bytes = fromMember('BRK1', at + 1, msgType, fields);
    const time = Date.parse('2025-06-11T08:00:00Z') * 1000;
    watch({ kind: 'message', bytes, fix: decode(bytes), number: at, time, channel, from });
  });
  return [...broken].sort().join(' ');
}

test('right messages break no rule', () => {
  for (const [name, exchange] of Object.entries(RIGHT)) assert.equal(rulesBrokenBy(exchange), '', name);
});

for (const [rules, name, right, wrong] of [
  ['SP-SES-01', 'logon', '1137=9', '1137=7'],
  ['SP-SES-01', 'order', '1128=9', '1128=8'],
  ['SP-SES-02', 'logon', '554=demo', '554=other'],
  ['SP-SES-03', 'logon', '108=6', '108=5'],
  ['SP-SES-06', 'logon', '141=Y|', ''],
  ['SP-SES-10', 'order', 'order-entry', 'market-data'],
  ['SP-ORD-01 SP-SES-11', 'order', '59=0|', ''],
  ['SP-ORD-01', 'order', '48=1001', '48=1002'],
  ['SP-ORD-01', 'order', '22=8', '22=4'],
  ['SP-PTY-01', 'order', '447=Q', '447=D'],
  ['SP-PTY-02', 'order', '453=3|', '453=4|448=F|447=N|452=1|'],
  ['SP-PTY-05 SP-PTY-07', 'quote', '452=66', '452=29'],
  ['SP-PTY-06', 'order', '447=Q', '447=N'],
  ['SP-PTY-06', 'order', '448=BRK1', '448=BRK2'],
  ['SP-PTY-07', 'chain', '452=29|448=H', '452=3|448=H'],
  ['SP-ORD-02', 'chain', /11=C(\|102=99)?/g, '11=A|102=6'],
  ['SP-ORD-03', 'order', '38=100', '38=1.5'],
  ['SP-ORD-03', 'order', '44=1.20', '44=1.205'],
  ['SP-ORD-04', 'order', '44=1.20|', ''],
  ['SP-ORD-05', 'order', '40=2', '40=1'],
  ['SP-ORD-06', 'order', '59=0', '59=6'],
  ['SP-ORD-14', 'chain', '59=0|432', '59=6|432'],
  ['SP-ORD-17', 'chain', '41=B', '41=A'],
  ['SP-ORD-19', 'chain', '452=3|54=1', '452=3|54=2'],
  ['SP-QUO-01', 'quote', '302=1', '302=0'],
  ['SP-QUO-01', 'quote', '304=2', '304=1'],
  ['SP-QUO-02', 'quote', '299=E2', '299=E1'],
  ['SP-QUO-02', 'quote', '135=5|', ''],
  ['SP-QUO-03', 'quote', /296=1(.*?)295=2(.*?)299=E2/, '296=2$1295=1$2302=2|304=2|295=1|299=E2'],
  ['SP-QUO-06', 'quote', '133=1.21', '133=1.20'],
  ['SP-QUO-10 SP-SES-11', 'quote', '298=1|', ''],
  ['SP-MD-01 SP-MD-08', 'data', '146=1|', '146=2|55=TURBO2|48=1002|22=8|'],
  ['SP-MD-02 SP-MD-08', 'data', '269=0', '269=2'],
  ['SP-MD-06', 'data', '262=R1|263=2', '262=R3|263=0'],
  ['SP-MD-06 SP-MD-07', 'data', '262=R1|263=2', '262=R3|263=2'],
  ['SP-MD-08', 'data', '264=0', '264=0|266=Y'],
  ['SP-REF-06', 'data', '559=4|263=0', '559=4|263=1'],
  ['SP-REF-06', 'data', '559=4', '559=0'],
]) {
  test(`${right} as ${wrong || 'nothing'} breaks ${rules}`, () => {
    assert.equal(rulesBrokenBy(JSON.parse(JSON.stringify(RIGHT[name]).replace(right, wrong))), rules);
  });
}
