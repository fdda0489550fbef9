import { definitionOf, type AnswerTo } from '../../venues/common/driver/vocabulary.js';
import type { RelationshipAsk } from '../../venues/common/fix/relationship-dialect.js';
import { question } from '../member/questions.js';
import { Parties } from '../parties/parties.js';
import type { Party } from '../parties/party.js';
import { PlayedFirm } from '../parties/played-firm.js';
import type { SeatedParty } from '../parties/seated-party.js';
import type { Scene } from '../scene.js';
import { instrumentCalled } from './beliefs.js';

export interface RelationshipName {
  readonly customer: string;
  readonly provider: string;
  readonly symbol: string;
}

/** Makes any party act on its relationships. In tables, a played firm's requests are `"R1"`, `"R2"` and so on. */
export class RelationshipRequests {
  private made = 0;

  constructor(private readonly scene: Scene) {}

  /** A member may name a relationship in several ways, so the venue's answer shows whether it asked rightly. */
  async make(party: Party, ask: RelationshipAsk): Promise<void> {
    const { scene } = this;
    if (!scene.setup.relationships) throw new Error('This venue has no relationships');
    const context = { firm: party.login.id, id: `${scene.prefix}R${++this.made}`, now: scene.time.now() };
    const { msgType, fields } = scene.setup.relationships(ask, context);
    if (party instanceof PlayedFirm) party.send(msgType, fields);
    else {
      const member = party as SeatedParty;
      const from = member.sent.length;
      await scene.member.ask(ask, scene.signal);
      await member.sends(msgType, from, `The member's message for: ${definitionOf(ask.ask).say(ask)}`);
    }
    await party.sync();
  }
}

export async function expectRelationship(
  scene: Scene,
  name: RelationshipName,
  truth: Partial<AnswerTo<'relationship-state'>>,
): Promise<void> {
  await (await scene.prop(Parties).member()).sync();
  const describe = ({ status, quantity }: typeof truth): string =>
    `${status}${truth.quantity === undefined ? '' : ` for ${quantity}`}`;
  const subject = `the ${name.symbol} relationship of ${name.customer} with ${name.provider}`;
  await question(scene, { ask: 'relationship-state', ...name, ...instrumentCalled(scene, name.symbol) }, (answer) =>
    // A gateway may forget a relationship that has been deleted.
    describe(answer) === describe(truth) || (truth.status === 'deleted' && answer.status === 'unknown')
      ? undefined
      : { expected: `The member shows ${subject} as ${describe(truth)}`, actual: `It shows it as ${describe(answer)}` },
  );
}
