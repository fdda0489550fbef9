import { resolve } from 'node:path';
import type { Command } from 'commander';
import { Audit, type AuditOutcome } from '../audit/audit.js';
import { fileOf, STANDARD_INPUT } from '../audit/source.js';
import { placeOf } from '../evidence/explain.js';
import { jsonText, printable } from '../evidence/messages.js';
import { groupBy } from '../evidence/outcomes.js';
import type { RecordEntry, RunHeader } from '../evidence/record.js';
import { recordOf, TRAFFIC } from '../evidence/record-files.js';
import { Recorder } from '../evidence/recorder.js';
import { writeReports } from '../evidence/reports.js';
import { resultOf, type Result } from '../evidence/result.js';
import { counted } from '../evidence/wording.js';
import { memberScenariosOf, rulesIn } from '../harness/catalogue.js';
import { recordedVenue, runHeader } from '../harness/run-header.js';
import { InputError } from '../input/input-error.js';
import { venueNamed } from '../venues/registry.js';
import { EXIT } from './exit.js';
import { configurationFrom, VENUE_NAMES, withOwnFlags } from './options.js';
import { print, printFinding, printResult } from './output.js';
import { signingKeyFrom, withSigningFlag, type SigningFlags } from './signing.js';

/** For each rule, and for damage. The result has more. */
const MAX_PRINTED = 5;

interface Flags extends SigningFlags {
  readonly config?: string;
  readonly login?: readonly string[];
  readonly json?: boolean;
  readonly out?: string;
}

function printAudit({
  findings,
  rules,
  breaches = {},
  damages = [],
  damaged = 0,
  notes = [],
  messages = 0,
}: Result): void {
  for (const [rule, own] of groupBy(findings, (finding) => finding.rule)) {
    const shown = own.slice(0, MAX_PRINTED);
    for (const finding of shown) printFinding({ ...finding, messages: finding.messages.slice(-1) }, rules);
    const more = breaches[rule]! - shown.length;
    print(...(more > 0 ? [`    ${rule} was broken ${counted(more, 'more time')}.`] : []), '');
  }
  for (const damage of damages.slice(0, MAX_PRINTED))
    print(printable(`Damaged: ${placeOf(damage)}: ${damage.problem}`));
  for (const note of notes) print(printable(`Note:    ${note}`));
  print(`Read:    ${counted(messages, 'message')}${damaged > 0 ? `, and ${damaged} damaged` : ''}`);
}

function entriesOf({ findings, ...summary }: AuditOutcome): RecordEntry[] {
  return [
    ...findings.map((finding) => ({ type: 'finding' as const, ...finding })),
    { type: 'audit', ...summary },
    { type: 'end', endedAt: new Date().toISOString() },
  ];
}

function refuseToOverwrite(files: readonly string[], out: string | undefined): void {
  const inside = out && files.find((file) => resolve(file) === resolve(out, TRAFFIC));
  if (inside) throw new InputError(`--out ${out} would replace ${inside}: name another folder`);
}

async function action(venue: string, given: string[], flags: Flags): Promise<void> {
  const { json, out, login: logins = [] } = flags;
  if (given.length === 0 && process.stdin.isTTY) throw new InputError('Name a log or capture, or pipe one in');
  if (flags.signKey !== undefined && out === undefined) throw new InputError('--sign-key needs --out');
  const files = given.length > 0 ? given.map(fileOf) : [STANDARD_INPUT];
  refuseToOverwrite(files, out);
  const signKey = out === undefined ? undefined : signingKeyFrom(flags, out);
  const profile = venueNamed(venue);
  const configuration = configurationFrom(profile, flags);
  const setup = profile.configure(configuration, true);
  const scenarios = memberScenariosOf(profile);
  const header: RunHeader = runHeader({
    command: 'audit',
    member: setup.settings.member,
    venues: [recordedVenue(profile, configuration, setup, rulesIn(scenarios, 'member'))],
    scenarios: [],
  });

  const audit = new Audit({ profile, setup, logins });
  for (const file of files) await audit.readFile(file, out !== undefined);
  const entries = entriesOf(audit.conclude());
  if (out !== undefined) {
    const recorder = Recorder.start(out, header);
    for (const entry of entries) recorder.add(entry);
  }
  const result =
    out === undefined
      ? resultOf(recordOf([{ type: 'run', ...header }, ...entries]))
      : await writeReports(out, { signKey });
  if (json) print(jsonText(result));
  else {
    printAudit(result);
    printResult(result, out);
  }
  process.exitCode = EXIT[result.verdict];
}

export function addAudit(program: Command): void {
  const command = program
    .command('audit')
    .description("Run a venue's checks over FIX logs, packet captures or a run's own traffic")
    .argument('<venue>', VENUE_NAMES)
    .argument('[files...]', "logs, pcap or pcapng files, gzipped or not, or a run's folder; - is standard input")
    .option('--config <file>', "YAML settings, laid over the venue's defaults")
    .option('--login <id>', "audit only this member's FIX sessions; may be repeated", (id, ids: string[] = []) => [
      ...ids,
      id,
    ])
    .option('--json', 'print the result as JSON')
    .option('--out <dir>', 'also write the record and the reports here')
    .addHelpText('after', '\nExample:\n  venuecert audit equiduct FIX.4.4-BRK1-EQTX.messages.current.log')
    .action(action);
  withOwnFlags(withSigningFlag(command));
}
