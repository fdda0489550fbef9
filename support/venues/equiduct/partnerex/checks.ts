import type { Frame } from '../../../net/frame.js';
import type { FixMessage } from '../../../protocols/fix/message.js';
import type { Check } from '../../common/check.js';
import { messageCheck, type Fault } from '../../common/fix/checks/message-check.js';
import { Tag } from '../order-entry/dictionary.js';
import { RelationshipMsgType } from './messages.js';
import { namingFault } from './request-fields.js';

function faultIn(request: FixMessage, { channel: { login = '' } }: Frame): Fault | undefined {
  if (!request.has(Tag.TransactTime))
    return { field: Tag.TransactTime, expected: 'The request has TransactTime (60)', actual: 'It has not' };
  const actual = namingFault(request, login);
  return actual ? { field: Tag.NoPartyIDs, expected: 'A request that names its relationships', actual } : undefined;
}

export const relationshipChecks: readonly Check[] = [
  messageCheck('EQ-REL-01', [RelationshipMsgType.Request], faultIn),
  messageCheck('EQ-REL-03', [RelationshipMsgType.Update], faultIn),
];
