import type { FixMessage } from '../../../protocols/fix/message.js';
import type { FixSession } from '../../../protocols/fix/session/session.js';
import type { AnswerTo } from '../../common/driver/vocabulary.js';
import type { RelationshipAsk } from '../../common/fix/relationship-dialect.js';
import type { AskHandlers } from '../../common/simulator.js';
import { Tag } from '../order-entry/dictionary.js';
import { relationshipDialect } from '../partnerex/dialect.js';
import { PartnerExStatus, RelationshipMsgType } from '../partnerex/messages.js';
import { partnersOf } from '../partnerex/request-fields.js';

type State = AnswerTo<'relationship-state'>;

const STATUSES: ReadonlyMap<string | undefined, State['status']> = new Map([
  [PartnerExStatus.OK, 'active'],
  [PartnerExStatus.Suspended, 'suspended'],
  [PartnerExStatus.Deleted, 'deleted'],
  [PartnerExStatus.Halted, 'halted'],
]);

/** The simulator's keeping of PartnerEx relationships, as customer or as provider. */
export class Partner {
  /** By customer, provider and symbol. */
  private readonly states = new Map<string, State>();
  private requests = 0;

  constructor(private readonly session: () => FixSession) {}

  readonly handlers: AskHandlers = {
    'request-relationships': (ask) => this.send(ask),
    'update-relationship': (ask) => this.send(ask),
    'relationship-state': ({ customer, provider, symbol }) =>
      this.states.get([customer, provider, symbol].join()) ?? { status: 'unknown', quantity: 0 },
  };

  message(message: FixMessage): void {
    const status = message.msgType === RelationshipMsgType.Status && STATUSES.get(message.get(Tag.PartnerExStatus));
    if (!status) return;
    const { customer, provider } = partnersOf(message);
    const state = { status, quantity: message.int(Tag.OrderQty) ?? 0 };
    this.states.set([customer, provider, message.get(Tag.Symbol)].join(), state);
  }

  private send(ask: RelationshipAsk): void {
    const { clock, senderCompId: firm } = this.session().settings;
    const { msgType, fields } = relationshipDialect(ask, { firm, id: `R${++this.requests}`, now: clock.now() });
    this.session().send(msgType, fields);
  }
}
