import type { FixMessage } from '../../../protocols/fix/message.js';
import type { Random } from '../../../values/random.js';
import { Tag } from '../fix/fields.js';
import type { Seat } from '../fix/gateway.js';
import { instrumentFields, instrumentNameOf } from '../fix/instrument-fields.js';
import type { Listing } from '../market/listing.js';
import type { Order } from '../market/order.js';
import type { Market } from '../market/state.js';
import { formFault, requestFault, type RequestFault } from './book-requests.js';
import { MarketDepth, MDUpdateAction, MsgType, Subscription } from './dictionary.js';
import { indicativeEntries, orderEntry, showsTheSame, topEntries, writeEntry, type Entry } from './entries.js';

interface View {
  readonly listing: Listing;
  readonly depth: number;
  readonly types: readonly string[];
  /** What the member holds, by MDEntryID. */
  readonly sent: Map<string, Entry>;
  indicative: readonly Entry[];
}

/** One session's book requests and subscriptions. */
export class Books {
  /** By MDReqID. */
  private readonly views = new Map<string, View>();

  constructor(
    private readonly market: Market,
    private readonly seat: Seat,
    private readonly random: Random,
  ) {}

  request(request: FixMessage): void {
    const id = request.get(Tag.MDReqID)!;
    const fault = formFault(request) ?? this.serve(id, request);
    if (!fault) return;
    this.seat.session.send(MsgType.MarketDataRequestReject, [
      [Tag.MDReqID, id],
      [Tag.MDReqRejReason, fault.reason],
      [Tag.Text, fault.text],
    ]);
  }

  changed(listing: Listing, orders: Iterable<Order>): void {
    for (const [id, view] of this.views) {
      const updates =
        view.listing === listing ? this.entries(view, orders).flatMap((entry) => update(view, entry)) : [];
      if (updates.length === 0) continue;
      this.seat.session.send(MsgType.MarketDataIncremental, (writer) => {
        writer.text(Tag.MDReqID, id).int(Tag.NoMDEntries, updates.length);
        for (const { action, entry } of updates) writeEntry(writer.text(Tag.MDUpdateAction, action), entry);
      });
    }
  }

  clear(): void {
    this.views.clear();
  }

  private serve(id: string, request: FixMessage): RequestFault | undefined {
    const kind = request.get(Tag.SubscriptionRequestType);
    if (kind === Subscription.Unsubscribe) {
      if (this.views.delete(id)) return undefined;
      return requestFault('UnsupportedSubscriptionType', Tag.MDReqID, `There is no subscription ${id}`);
    }
    const listing = this.market.find(instrumentNameOf(request));
    const depth = request.int(Tag.MarketDepth)!;
    if (this.views.has(id)) return requestFault('DuplicateMDReqID', Tag.MDReqID, `MDReqID ${id} is in use`);
    if (!listing) return requestFault('UnknownSymbol', Tag.SecurityID, 'Unknown instrument');
    if (depth === MarketDepth.FullBook && !this.seat.login.fullBook)
      return requestFault('InsufficientPermissions', Tag.MarketDepth, 'The user may read top of book only');
    const subscribes = kind === Subscription.Subscribe;
    if (subscribes && [...this.views.values()].some((view) => view.listing === listing && view.depth === depth))
      return requestFault('DuplicateMDReqID', Tag.MarketDepth, 'The instrument is already subscribed at this depth');

    const view: View = { listing, depth, types: request.all(Tag.MDEntryType), sent: new Map(), indicative: [] };
    const entries = this.entries(view, [...listing.book.orders('buy'), ...listing.book.orders('sell')]);
    for (const entry of entries) view.sent.set(entry.id, entry);
    if (subscribes) this.views.set(id, view);
    this.seat.session.send(MsgType.MarketDataSnapshot, (writer) => {
      writer.int(Tag.MarketDepth, depth).text(Tag.MDReqID, id).body(instrumentFields(listing.instrument));
      writer.int(Tag.NoMDEntries, entries.length);
      // The specification promises no order, so a member must not be able to lean on one.
      for (const entry of this.random.shuffled(entries)) writeEntry(writer, entry);
    });
    return undefined;
  }

  /** The view's entries that may have changed, given the orders that have. */
  private entries(view: View, orders: Iterable<Order>): Entry[] {
    const { listing, types } = view;
    const viewer = this.seat.login.id;
    const wanted = ({ type }: Entry): boolean => types.includes(type);
    if (view.depth === MarketDepth.TopOfBook) return topEntries(listing, viewer).filter(wanted);
    const shown = indicativeEntries(listing);
    const gone = view.indicative.filter(({ id }) => !shown.some((entry) => entry.id === id));
    view.indicative = shown;
    return [
      ...[...orders].map((order) => orderEntry(order, viewer)),
      ...gone.map((entry) => ({ ...entry, figure: undefined })),
      ...shown,
    ].filter(wanted);
  }
}

/** What brings the member's copy of an entry up to date, if anything must. */
function update({ sent }: View, entry: Entry): { action: string; entry: Entry }[] {
  const before = sent.get(entry.id);
  if (!entry.figure) return before?.figure && sent.delete(entry.id) ? [{ action: MDUpdateAction.Delete, entry }] : [];
  if (before && showsTheSame(before, entry)) return [];
  sent.set(entry.id, entry);
  // A Change could not take MDQuoteType away from a member that lays each update over what it has.
  if (before?.figure && before.indicative && !entry.indicative) {
    const gone = { ...before, figure: undefined };
    return [
      { action: MDUpdateAction.Delete, entry: gone },
      { action: MDUpdateAction.New, entry },
    ];
  }
  return [{ action: before ? MDUpdateAction.Change : MDUpdateAction.New, entry }];
}
