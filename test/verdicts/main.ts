import { parseArgs } from 'node:util';
import { Random } from '../../support/values/random.js';
import { venueNamed, VENUES } from '../../support/venues/registry.js';
import { cataloguedCases } from './catalogued.js';
import { variantCases } from './correct.js';
import { generatedCases } from './generated.js';
import { replayCases } from './replayed.js';
import { subjectOf } from './trial.js';

// Measures the verdicts. docs/verdicts.md explains the method and the flags.

const KINDS = {
  catalogued: { cases: cataloguedCases, sample: 40 },
  variant: { cases: variantCases, sample: 2 },
  generated: { cases: generatedCases, sample: 60 },
  replayed: { cases: replayCases, sample: 1 },
};

const { values: flags } = parseArgs({
  options: {
    all: { type: 'boolean' },
    whole: { type: 'boolean' },
    kind: { type: 'string', multiple: true, default: Object.keys(KINDS) },
    venue: { type: 'string', multiple: true, default: VENUES.map(({ name }) => name) },
    list: { type: 'boolean' },
    only: { type: 'string' },
    seed: { type: 'string', default: '1' },
    verbose: { type: 'boolean' },
  },
});
const seed = Number(flags.seed);
const only = new RegExp(flags.only ?? '');
const subjects = flags.venue.map((name) => subjectOf(venueNamed(name)));

function count(marks) {
  return [...new Set(marks)].sort().map((mark) => `${marks.filter((each) => each === mark).length} ${mark}`);
}

let played = 0;
for (const kind of flags.kind) {
  const { cases, sample } = KINDS[kind];
  const found = [];
  for (const subject of subjects) {
    const prefix = `${kind}/${subject.profile.name}/`;
    for await (const each of cases(subject, seed)) found.push({ ...each, name: prefix + each.name });
  }
  const wanted = found.filter(({ name }) => only.test(name));
  const chosen = flags.all || flags.only ? wanted : new Random(seed).shuffled(wanted).slice(0, sample);
  const results = [];
  for (const { name, play } of chosen) {
    const result = flags.list ? { ok: true, marks: [] } : await play({ seed, whole: flags.whole });
    results.push(result);
    if (!result.ok) process.exitCode = 1;
    if (!result.ok || flags.verbose || flags.list)
      console.log(`${result.ok ? 'ok    ' : 'NOT OK'} ${name}: ${result.marks.join(', ')}. ${result.detail ?? ''}`);
  }
  played += chosen.length;
  if (chosen.length === 0) continue;
  console.log(
    `${kind}: ${chosen.length} of ${found.length} played: ${count(results.flatMap(({ marks }) => marks)).join(', ')}`,
  );
  const others = results.flatMap((result) => result.others ?? []).sort((a, b) => a - b);
  if (others.length > 0) {
    const at = (share) => others[Math.ceil(share * others.length) - 1];
    console.log(`  other rules failed: median ${at(0.5)}, nine in ten at most ${at(0.9)}, most ${at(1)}`);
  }
}
if (played === 0) throw new Error(`No case matches ${flags.only}`);
