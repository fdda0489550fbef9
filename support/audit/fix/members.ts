import type { Place } from '../../evidence/record.js';
import { Tag } from '../../protocols/fix/standard-fields.js';
import type { Micros } from '../../values/time.js';
import type { Breach } from '../../venues/common/check.js';
import type { FixParties, VenueProfile, VenueSetup } from '../../venues/common/profile.js';
import { Examiner } from '../examiner.js';
import type { Findings } from '../findings.js';
import { fixDoorsOf } from './identify.js';

/** A log's only times are the senders' own. */
const NEEDS_A_CLOCK = 'FIX-HDR-03';

export interface Subject {
  readonly profile: VenueProfile;
  readonly setup: VenueSetup;
  /** The members to audit. With none, all. */
  readonly logins: readonly string[];
}

/** One member's dealings with one counterparty, over any number of connections. */
export class AuditedMember {
  readonly setup: VenueSetup;
  readonly examiner: Examiner;
  /** The counterparty has spoken under the CompID that the member gave it. */
  answered = false;
  /** When it was last heard, by endpoint. */
  readonly heard = new Map<string, Micros>();
  readonly newExaminer: () => Examiner;

  constructor({ profile, setup }: Subject, findings: Findings, parties: FixParties, place: Place) {
    this.setup = setup.forAudit?.(parties) ?? setup;
    const isOwn = fixDoorsOf(this.setup).some(({ fix }) => fix.compId === parties.venue);
    const isKnown = this.setup.logins.some(({ id }) => id === parties.member);
    const isLog = place.packet === undefined;
    if (isOwn) findings.hasOwnSession = true;
    else findings.firstStranger ??= place;
    if (!isKnown) findings.note('unknown-login', place);
    if (isLog) findings.note('no-clock', {});
    const unjudged = [...(isKnown ? [] : (profile.restOnSettings ?? [])), ...(isLog ? [NEEDS_A_CLOCK] : [])];
    // A venue may go by another CompID in production.
    const excuses = ({ field, frame }: Breach): boolean =>
      field === Tag.TargetCompID && frame.fix?.get(field) === parties.venue && (this.answered || !isKnown);
    const tally = isOwn ? findings.own : findings.strangers;
    this.newExaminer = () => new Examiner({ venue: profile.name, setup: this.setup, tally, unjudged, excuses });
    this.examiner = this.newExaminer();
  }
}

export class Members {
  private readonly members = new Map<string, AuditedMember>();
  private readonly venues = new Set<string | undefined>();

  constructor(
    readonly subject: Subject,
    readonly findings: Findings,
  ) {}

  of(parties: FixParties, place: Place): AuditedMember {
    this.venues.add(parties.venue);
    const version = this.subject.setup.forAudit ? parties.beginString : '';
    const key = `${parties.member}\x01${parties.venue}\x01${version}\x01${place.packet === undefined}`;
    if (!this.members.has(key)) this.members.set(key, new AuditedMember(this.subject, this.findings, parties, place));
    return this.members.get(key)!;
  }

  isVenue(id: string | undefined): boolean {
    return this.venues.has(id);
  }

  /** Something was lost, and it is not known whose. */
  forget(): void {
    for (const { examiner } of this.members.values()) examiner.forget();
  }
}
