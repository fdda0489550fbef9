import type { Ability } from '../../venues/common/abilities.js';
import { markup, type Content } from '../html.js';
import { groupBy } from '../outcomes.js';
import type { RunRecord, Status } from '../record.js';
import type { Result, RuleResult } from '../result.js';
import { STATUS_WORDS } from '../wording.js';
import { section, table } from './parts.js';

/** By the point of Article 9(3) that names it. */
const ABILITY_WORDS: Readonly<Record<Ability, readonly [point: string, words: string]>> = {
  matching: ['a', "Interacting with the venue's matching logic"],
  orders: ['b', 'Entering, amending and cancelling orders, quotes and indications'],
  'static-data': ['b', 'Taking static data'],
  'market-data': ['b', 'Taking market data'],
  'other-flows': ['b', 'Other business data, such as trade reports'],
  connectivity: ['c', 'Connectivity, and recovery of lost messages'],
  'cancel-on-disconnect': ['c', 'Cancel on disconnect'],
  'feed-loss': ['c', 'Loss of the market data feed'],
  throttles: ['c', 'Throttles'],
  suspension: ['c', 'Suspended instruments'],
  resumption: ['c', 'Resumption of trading'],
};

/** `EQ-ORD-01, 02, 05; EQ-TIF-10`. */
function listed(rules: readonly RuleResult[]): string {
  const areas = groupBy(rules, ({ id }) => id.replace(/\d+$/, ''));
  return [...areas].map(([area, own]) => area + own.map(({ id }) => id.slice(area.length)).join(', ')).join('; ');
}

function tally(rules: readonly RuleResult[]): Content {
  return Object.entries(STATUS_WORDS).map(([status, words]) => {
    const count = rules.filter((rule) => rule.status === (status as Status)).length;
    return count > 0 && markup`<b class="${status}">${count} ${words.toLowerCase()}</b><br>`;
  });
}

export function abilities({ header }: RunRecord, { rules }: Result): Content {
  if (header.command === 'run') return false;
  const rows = Object.entries(ABILITY_WORDS).map(([ability, [point, words]]) => {
    const own = rules.filter(({ venue, id }) =>
      header.venues
        .find(({ name }) => name === venue)
        ?.abilities?.[ability as Ability]?.some((each) => id === each || id.startsWith(`${each}-`)),
    );
    const evidence =
      own.length > 0
        ? [tally(own), markup`<small>${listed(own)}</small>`]
        : [markup`<span class="quiet">No evidence here</span>`, ''];
    return [`(${point})`, words, ...evidence];
  });
  return section(
    'A guide to the evidence for Article 9(3)',
    markup`<p>Article 9(3) of Commission Delegated Regulation (EU) 2017/584 lists the abilities that a venue's conformance test must verify. This table shows which rules bear on each. It is a guide to the evidence, not a legal finding.</p>`,
    table({ Point: 7, Ability: 33, Outcome: 20, Rules: 40 }, rows),
  );
}
