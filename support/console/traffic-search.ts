import type { ShownMessage, TrafficFilter, TrafficView } from './protocol.js';
import type { TrafficLog } from './traffic-log.js';

const SHOWN = 200;
/** After the first search, each update reads at most this many messages, so that watching never holds up the venue. */
const READ_PER_UPDATE = 1500;

/** A firm's own names for an order, and the venue's, which reports and feeds share. */
const OWN_IDS = /^(ClOrdID|OrigClOrdID|BusinessRejectRefID)$/;
const VENUE_IDS = /^(OrderID|SecondaryOrderID|orderId|reference|newReference)$/;

function orderKeys({ fields = [], login }: ShownMessage): string[] {
  return fields.flatMap(({ name, value }) => {
    if (OWN_IDS.test(name)) return `${login} ${value}`;
    return VENUE_IDS.test(name) && !/^(NONE|0|)$/.test(value) ? value : [];
  });
}

/** One viewer's filter, and the messages that have passed it. */
export class TrafficSearch {
  private found: ShownMessage[] = [];
  private skipped = 0;
  private searched: number | undefined;
  private readonly words: readonly string[];
  private readonly life = new Set<string>();

  constructor(
    private readonly log: TrafficLog,
    private readonly filter: TrafficFilter,
  ) {
    this.words = filter.text.toLowerCase().split(/\s+/).filter(Boolean);
    if (filter.lifeOf >= log.oldest && filter.lifeOf <= log.count) this.traceOrder(filter.lifeOf);
  }

  view(): TrafficView {
    const { log, filter } = this;
    const fresh: ShownMessage[] = [];
    let allowance = this.searched === undefined ? Infinity : READ_PER_UPDATE;
    let number = log.count;
    for (const last = Math.max(log.oldest, (this.searched ?? 0) + 1); number >= last; number--) {
      if (fresh.length === SHOWN || allowance === 0) break;
      if (!this.comesFromChosen(number)) continue;
      allowance--;
      if (this.fits(number)) fresh.push(log.entry(number).message);
    }
    if (this.searched !== undefined && fresh.length < SHOWN) this.skipped += number - this.searched;
    this.searched = log.count;
    this.found = [...fresh, ...this.found].slice(0, SHOWN);
    return { messages: filter.lifeOf ? this.found.toReversed() : this.found, total: log.count, skipped: this.skipped };
  }

  /** Each report links the names that it carries, so going back and then forward finds the whole chain. */
  private traceOrder(start: number): void {
    const { log, life } = this;
    const { oldest } = log;
    for (const key of orderKeys(log.entry(start).message)) life.add(key);
    for (let number = log.count; number >= oldest; number--) this.isOfLife(number);
    for (let number = oldest; number <= log.count; number++) this.isOfLife(number);
  }

  private isOfLife(number: number): boolean {
    const keys = orderKeys(this.log.entry(number).message);
    if (!keys.some((key) => this.life.has(key))) return false;
    for (const key of keys) this.life.add(key);
    return true;
  }

  private comesFromChosen(number: number): boolean {
    const { endpoint, login, from, lifeOf } = this.filter;
    const origin = this.log.origin(number);
    const is = (wanted: string, actual?: string): boolean => wanted === '' || wanted === actual;
    return (
      !!lifeOf || (is(endpoint, origin.channel.endpoint) && is(login, origin.channel.login) && is(from, origin.from))
    );
  }

  private fits(number: number): boolean {
    if (this.filter.lifeOf) return this.isOfLife(number);
    const { routine, text } = this.log.entry(number);
    return (this.filter.heartbeats || !routine) && this.words.every((word) => text.includes(word));
  }
}
