import type { Frame } from '../../net/frame.js';
import { Tag } from '../../protocols/fix/standard-fields.js';
import { sameDecimal } from '../../values/price.js';
import { describeQuote, type QuoteEntry } from '../../venues/common/driver/quote-asks.js';
import { definitionOf } from '../../venues/common/driver/vocabulary.js';
import type { QuoteAsk, QuoteDialect, QuoteRequest } from '../../venues/common/fix/quote-dialect.js';
import type { Party } from '../parties/party.js';
import { PlayedFirm } from '../parties/played-firm.js';
import type { SeatedParty } from '../parties/seated-party.js';
import { Mismatch } from '../problems.js';
import type { Scene } from '../scene.js';
import type { Row } from '../tables/cells.js';

export function quoteDialect({ setup }: Scene): QuoteDialect {
  if (!setup.quotes) throw new Error('This venue takes no quotes');
  return setup.quotes;
}

/** A member may put a bid and an offer in one entry or in two, so each side is looked for alone. */
function sidesOf(entry: QuoteEntry): QuoteEntry[] {
  const { symbol, bidSize, bidPrice, totalBidSize, offerSize, offerPrice, totalOfferSize } = entry;
  return [
    { symbol, bidSize, bidPrice, totalBidSize },
    { symbol, offerSize, offerPrice, totalOfferSize },
  ];
}

function carries(sent: object, wanted: object): boolean {
  return Object.entries(wanted).every(([term, value]: [string, unknown]) => {
    const actual = (sent as Record<string, unknown>)[term];
    if (typeof value === 'string' && typeof actual === 'string') return sameDecimal(value, actual);
    return value === undefined || value === actual;
  });
}

function fulfils(sent: readonly QuoteRequest[], ask: QuoteAsk): boolean {
  const entries = sent.flatMap((request) => request.entries);
  const wanted = (ask.ask === 'mass-quote' ? ask.entries : [ask]).flatMap(sidesOf);
  if (!wanted.every((side) => entries.some((entry) => carries(entry, side)))) return false;
  if (ask.ask !== 'quote') return true;
  // Saying "open" again on an open quote changes nothing, so an amendment is judged by what it did.
  const terms = { action: ask.action === 'amend' ? undefined : ask.action, tickMultiplier: ask.tickMultiplier };
  return sent.some((request) => carries(request, terms));
}

function describeRequest({ action, tickMultiplier, entries }: QuoteRequest): string {
  const parts = entries.map((entry) => [action, entry.symbol, describeQuote({ ...entry, tickMultiplier })]);
  return parts.map((part) => part.filter(Boolean).join(' ')).join('; ');
}

/** Makes any party act on quotes. In tables, the IDs of a scenario's requests are `"Q1"`, `"Q2"` and so on. */
export class QuoteRequests {
  private readonly dialect: QuoteDialect;
  private made = 0;

  constructor(private readonly scene: Scene) {
    this.dialect = quoteDialect(scene);
  }

  /** A row changes what a played firm sends. */
  async make(party: Party, ask: QuoteAsk, row: Row = []): Promise<void> {
    const { scene, dialect } = this;
    const name = `Q${++this.made}`;
    const context = { firm: party.login.id, id: scene.prefix + name, now: scene.time.now() };
    const { msgType, fields } = dialect.write(ask, context);
    if (party instanceof PlayedFirm) {
      party.send(msgType, fields, row);
      return party.sync();
    }
    if (row.length > 0) throw new Error('The member in the seat chooses its own fields');
    const frames = await this.askMember(party as SeatedParty, ask, msgType);
    const sent = frames.map(({ fix }) => dialect.read(fix!));
    const id = sent.at(-1)?.id;
    if (id !== undefined) scene.labels.set(`"${name}"`, id);
    // Any status request will do: one for every quote answers one for a single quote.
    if (ask.ask === 'request-quote-status' || fulfils(sent, ask)) return;
    throw new Mismatch({
      expected: `The member's message for: ${definitionOf(ask.ask).say(ask)}`,
      actual: `It says: ${sent.map(describeRequest).join('; ')}`,
      frames,
    });
  }

  private async askMember(member: SeatedParty, ask: QuoteAsk, msgType: string): Promise<Frame[]> {
    const from = member.sent.length;
    await this.scene.member.ask(ask, this.scene.signal);
    await member.sends(msgType, from, `The member's message for: ${definitionOf(ask.ask).say(ask)}`);
    // A scenario may be holding back the answer to a status request.
    if (ask.ask !== 'request-quote-status') await member.sync();
    return member.sent.slice(from).filter(({ fix }) => fix!.msgType === msgType && !fix!.flag(Tag.PossDupFlag));
  }
}
