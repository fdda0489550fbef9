import type { FixSession } from '../../../protocols/fix/session/session.js';
import type { FieldWriter } from '../../../protocols/fix/writer.js';
import { PartyRole, Tag } from '../order-entry/dictionary.js';
import { writeInstrument, writeParty } from '../order-entry/reports.js';
import { PartnerExStatus, PROVIDER_SIDE_CODES, RelationshipMsgType } from './messages.js';
import type { Relationship } from './relationship.js';

export interface StatusDetails {
  /** The firm whose request caused it. The one that it goes to, by default. */
  readonly entering?: string;
  readonly reqId?: string;
  readonly last?: boolean;
  readonly text?: string;
}

function statusOf({ standing, haltedBy }: Relationship): string {
  if (standing === 'ok') return haltedBy.size > 0 ? PartnerExStatus.Halted : PartnerExStatus.OK;
  return standing === 'suspended' ? PartnerExStatus.Suspended : PartnerExStatus.Deleted;
}

function writeRelationship(writer: FieldWriter, relationship: Relationship, to: string, entering: string): void {
  const { customer, provider, settlement, haltedBy, listing } = relationship;
  writer
    .text(Tag.PartnerExID, relationship.id)
    .text(Tag.PartnerExStatus, statusOf(relationship))
    .int(Tag.PartnerExHaltStatus, (haltedBy.has('customer') ? 1 : 0) + (haltedBy.has('provider') ? 2 : 0))
    .int(Tag.NoPartyIDs, settlement ? 4 : 3);
  writeParty(writer, customer, PartyRole.ExecutingFirm);
  writeParty(writer, provider, PartyRole.ContraFirm);
  writeParty(writer, entering, PartyRole.EnteringFirm);
  if (settlement) writeParty(writer, settlement, PartyRole.SettlementLocation);
  writeInstrument(writer, listing.instrument);
  writer
    .text(Tag.SecurityExchange, listing.instrument.reportingMic)
    .int(Tag.OrderQty, relationship.quantity)
    .int(Tag.TickMultiplier, relationship.improvement)
    .text(Tag.SettlType, relationship.settlType)
    .int(Tag.PartnerExPriority, to === customer ? relationship.priority : undefined)
    .int(Tag.PartnerExFeeSplit, relationship.feeSplit)
    .text(Tag.PartnerExProviderSide, PROVIDER_SIDE_CODES[relationship.side])
    .time(Tag.TransactTime, relationship.updated);
}

/** A U3. Without a relationship, it says that none is known. */
export function reportStatus(
  session: FixSession,
  relationship: Relationship | undefined,
  details: StatusDetails,
): void {
  const to = session.settings.targetCompId;
  session.send(RelationshipMsgType.Status, (writer) => {
    writer.text(Tag.PartnerExReqID, details.reqId);
    if (relationship) writeRelationship(writer, relationship, to, details.entering ?? to);
    else
      writeParty(
        writer.text(Tag.PartnerExStatus, PartnerExStatus.Unknown).int(Tag.NoPartyIDs, 1),
        to,
        PartyRole.EnteringFirm,
      );
    writer.text(Tag.LastRptRequested, details.last ? 'Y' : undefined).text(Tag.Text, details.text);
  });
}
