import { formatTimestamp } from '../../../protocols/fix/timestamp.js';
import { present } from '../../../protocols/fix/writer.js';
import type { RelationshipDialect } from '../../common/fix/relationship-dialect.js';
import { partyList } from '../order-entry/dialect.js';
import { PartyRole, Tag } from '../order-entry/dictionary.js';
import { PartnerExUpdateAction, RelationshipMsgType } from './messages.js';
import { ANY } from './request-fields.js';

const { Amend, Halt, Resume } = PartnerExUpdateAction;
const ACTIONS = { amend: Amend, halt: Halt, resume: Resume };

export const relationshipDialect: RelationshipDialect = (ask, { firm, id, now }) => {
  const update = ask.ask === 'update-relationship' ? ask : undefined;
  return {
    msgType: update ? RelationshipMsgType.Update : RelationshipMsgType.Request,
    fields: present([
      [Tag.PartnerExReqID, id],
      [Tag.PartnerExUpdateAction, update && ACTIONS[update.action]],
      ...partyList([
        [update?.customer, PartyRole.ExecutingFirm],
        [update?.provider, PartyRole.ContraFirm],
        [firm, PartyRole.EnteringFirm],
      ]),
      [Tag.Symbol, update?.symbol ?? ANY],
      [Tag.OrderQty, update?.quantity],
      [Tag.PartnerExPriority, update?.priority],
      [Tag.TransactTime, formatTimestamp(now)],
    ]),
  };
};
