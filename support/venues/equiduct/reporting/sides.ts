import type { FieldView, FixMessage } from '../../../protocols/fix/message.js';
import type { Side } from '../../../values/quantity.js';
import { ORDER_ENTRY_DICTIONARY as DICTIONARY, PartyIDSource, PartyRole, Tag } from '../order-entry/dictionary.js';

// The two sides of a Trade Capture Report, as the gateway and the checks both read them.

export const CLIENT = 'CLIENT';
const BIC = /^[A-Z]{6}[A-Z0-9]{2}([A-Z0-9]{3})?$/;
const REPORTING_MICS = ['EQTA', 'EQTB', 'EQTC'];

export interface Sides {
  readonly firm: string;
  /** The reporting firm's. */
  readonly side: Side;
  /** A member's mnemonic, a BIC or CLIENT. */
  readonly contra: string;
  readonly contraIsMember: boolean;
  readonly mic: string | undefined;
}

interface SideEntry {
  readonly side: Side;
  readonly parties: readonly FieldView[];
}

function party(parties: readonly FieldView[], role: number): { id: string; source?: string } | undefined {
  const found = parties.find((each) => each.int(Tag.PartyRole) === role);
  return found && { id: found.get(Tag.PartyID) ?? '', source: found.get(Tag.PartyIDSource) };
}

function sideEntries(report: FixMessage): SideEntry[] {
  return DICTIONARY.entries(report, Tag.NoSides).map((entry) => ({
    side: entry.get(Tag.Side) === '1' ? 'buy' : 'sell',
    parties: DICTIONARY.entries(report, Tag.NoPartyIDs, entry),
  }));
}

export function reportingFirmOf(report: FixMessage): string | undefined {
  const firm = party(
    sideEntries(report).flatMap(({ parties }) => parties),
    PartyRole.ExecutingFirm,
  );
  return firm?.source === PartyIDSource.Mnemonic ? firm.id : undefined;
}

/** The sides, or what is wrong with them. */
export function readSides(report: FixMessage, isMember: (id: string) => boolean): Sides | string {
  const entries = sideEntries(report);
  if (entries.length !== 2 || entries[0]!.side === entries[1]!.side) return 'A report has one buy and one sell side';
  const entering = entries.find(({ parties }) => party(parties, PartyRole.ExecutingFirm));
  if (!entering) return 'The entering side names the executing firm';
  const { parties: others } = entries.find((entry) => entry !== entering)!;
  const contra = party(others, PartyRole.ContraFirm);
  if (!contra || others.length !== 1) return 'The contra side has one party, the contra firm';
  const contraIsMember = contra.source === PartyIDSource.Mnemonic && isMember(contra.id);
  const isBic = contra.source === PartyIDSource.BIC && BIC.test(contra.id);
  if (!contraIsMember && !isBic && contra.id !== CLIENT)
    return `The contra firm is a member's mnemonic, a BIC or ${CLIENT}, not ${contra.id}`;
  const mic = party(entering.parties, PartyRole.ReportingMIC);
  if (entering.parties.length !== (mic ? 2 : 1)) return 'The entering side has its firm and at most a reporting MIC';
  if (mic && (mic.source !== PartyIDSource.MIC || !REPORTING_MICS.includes(mic.id)))
    return `The reporting MIC is one of ${REPORTING_MICS.join(', ')}, with PartyIDSource G`;
  const firm = party(entering.parties, PartyRole.ExecutingFirm)!.id;
  return { firm, side: entering.side, contra: contra.id, contraIsMember, mic: mic?.id };
}

/** Trading Rules Art. 37(5). A firm that crosses two clients' orders is the seller too. */
export function wrongReporter({ firm, side, contra, contraIsMember }: Sides): string | undefined {
  return contraIsMember && contra !== firm && side === 'buy'
    ? `Between members the seller reports: that is ${contra}`
    : undefined;
}
