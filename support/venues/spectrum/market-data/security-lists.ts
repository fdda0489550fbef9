import type { Fields, FixMessage } from '../../../protocols/fix/message.js';
import type { FixSession } from '../../../protocols/fix/session/session.js';
import { present } from '../../../protocols/fix/writer.js';
import { MARKET_ID, Tag } from '../fix/fields.js';
import { listed } from '../market/life-cycle.js';
import type { Listing } from '../market/listing.js';
import type { Market } from '../market/state.js';
import { definitionFields } from './definition.js';
import { ALL_SECURITIES, IncludesDemoInstrument, MsgType, SecurityRequestResult, Subscription } from './dictionary.js';

function selects(selection: number, { instrument }: Listing): boolean {
  return selection === IncludesDemoInstrument.All || instrument.demo === (selection === IncludesDemoInstrument.Demo);
}

/** One session's Security List requests, and its one subscription. */
export class SecurityLists {
  private subscription: { readonly id: string; readonly selection: number } | undefined;
  private reports = 0;

  constructor(
    private readonly market: Market,
    private readonly session: FixSession,
    private readonly fragmentSize: number,
  ) {}

  request(request: FixMessage): void {
    const id = request.get(Tag.SecurityReqID)!;
    const kind = request.get(Tag.SubscriptionRequestType);
    const answer = (result: number, listings: Listing[] = []): void =>
      this.send(
        listings,
        present([
          [Tag.SecurityReqID, id],
          [Tag.SecurityRequestResult, result],
        ]),
      );
    if (kind === Subscription.Unsubscribe && this.subscription?.id === id) return this.clear();
    const allowed = kind === Subscription.Snapshot || (kind === Subscription.Subscribe && !this.subscription);
    if (!allowed || request.int(Tag.SecurityListRequestType) !== ALL_SECURITIES)
      return answer(SecurityRequestResult.InvalidOrUnsupported);

    const selection = request.int(Tag.IncludesDemoInstrument) ?? IncludesDemoInstrument.Live;
    if (kind === Subscription.Subscribe) this.subscription = { id, selection };
    const listings = listed(this.market).filter((listing) => selects(selection, listing));
    answer(listings.length > 0 ? SecurityRequestResult.Valid : SecurityRequestResult.NotFound, listings);
  }

  changed(listing: Listing): void {
    if (this.subscription && selects(this.subscription.selection, listing)) this.send([listing], []);
  }

  clear(): void {
    this.subscription = undefined;
  }

  private send(listings: readonly Listing[], answering: Fields): void {
    const report = ++this.reports;
    const fragments = Math.max(1, Math.ceil(listings.length / this.fragmentSize));
    for (let number = 1; number <= fragments; number++) {
      const part = listings.slice((number - 1) * this.fragmentSize, number * this.fragmentSize);
      this.session.send(MsgType.SecurityList, (writer) =>
        writer
          .int(Tag.SecurityReportID, report)
          .text(Tag.SecurityListID, `L${report}-${number}`)
          .body(answering)
          .text(Tag.MarketID, MARKET_ID)
          .int(Tag.TotNoRelatedSym, listings.length)
          .text(Tag.LastFragment, number === fragments ? 'Y' : 'N')
          .int(Tag.NoRelatedSym, part.length)
          .body(part.flatMap(definitionFields)),
      );
    }
  }
}
