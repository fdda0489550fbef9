import { formatTimestamp } from '../../../protocols/fix/timestamp.js';
import type { FieldWriter } from '../../../protocols/fix/writer.js';
import type { Price } from '../../../values/price.js';
import type { Quantity } from '../../../values/quantity.js';
import type { Micros } from '../../../values/time.js';
import type { Instrument } from '../market/instrument.js';
import { writeInstrument } from '../order-entry/reports.js';
import { Tag, TradingStatus, UpdateAction } from './dictionary.js';

/** What one MDEntryID stands for at present. */
export interface Entry {
  readonly type: string;
  readonly price?: Price;
  readonly size?: Quantity;
  readonly orders?: number;
  readonly netChange?: Price;
  readonly status?: number;
  readonly haltReason?: string;
  readonly text?: string;
  /** The VBBO's size, by name. */
  readonly party?: string;
  readonly trade?: { readonly execId: string; readonly time: Micros; readonly condition: string };
  /** When it last changed. */
  readonly time: Micros;
}

/** A New has nothing before it, and a Delete nothing now. */
export interface Change {
  readonly id: string;
  readonly before: Entry | undefined;
  readonly now: Entry | undefined;
}

const VALUES = ['price', 'size', 'orders', 'netChange', 'status', 'haltReason', 'text'] as const;

export function differs({ before, now }: Change): boolean {
  return before && now ? VALUES.some((value) => before[value] !== now[value]) : before !== now;
}

function writeParty(writer: FieldWriter, { party }: Entry): void {
  if (party) writer.int(Tag.NoPartyIDs, 1).text(Tag.PartyID, party).text(Tag.PartyIDSource, 'C').int(Tag.PartyRole, 1);
}

function writeValues(writer: FieldWriter, now: Entry, before?: Entry): void {
  const changed = <Key extends keyof Entry>(key: Key): Entry[Key] | undefined =>
    now[key] === before?.[key] ? undefined : now[key];
  const [date, time] = formatTimestamp(now.time).split('-');
  const resumes = before?.status === TradingStatus.TradingHalt && now.status === TradingStatus.ReadyToTrade;
  writer
    .price(Tag.MDEntryPx, changed('price'))
    .int(Tag.MDEntrySize, changed('size'))
    .text(Tag.MDEntryDate, date)
    .text(Tag.MDEntryTime, time)
    .time(Tag.TransactTime, now.trade?.time)
    .int(Tag.SecurityTradingStatus, resumes ? TradingStatus.Resume : now.status)
    .text(Tag.HaltReason, now.haltReason)
    .text(Tag.TradeCondition, now.trade?.condition)
    .text(Tag.ExecID, now.trade?.execId)
    .int(Tag.NumberOfOrders, changed('orders'));
}

export function writeSnapshotEntries(writer: FieldWriter, entries: readonly (readonly [string, Entry])[]): void {
  writer.int(Tag.NoMDEntries, entries.length);
  for (const [id, entry] of entries) {
    writer.text(Tag.MDEntryType, entry.type).text(Tag.MDEntryID, id);
    writeParty(writer, entry);
    writeValues(writer, entry);
    writer.text(Tag.Text, entry.text);
  }
}

/** FIX Specification 1.3.4: only what changed. The first New names the instrument for those after it. */
export function writeChanges(writer: FieldWriter, changes: readonly Change[], instrument: Instrument): void {
  let named = false;
  writer.int(Tag.NoMDEntries, changes.length);
  for (const { id, before, now } of changes) {
    writer
      .text(Tag.MDUpdateAction, before ? (now ? UpdateAction.Change : UpdateAction.Delete) : UpdateAction.New)
      .text(Tag.MDEntryType, (now ?? before)!.type)
      .text(Tag.MDEntryID, id);
    if (!now) continue;
    if (!before) {
      writeParty(writer, now);
      if (!named) writeInstrument(writer, instrument);
      named = true;
    }
    writeValues(writer, now, before);
    writer
      .price(Tag.NetChgPrevDay, now.netChange === before?.netChange ? undefined : now.netChange)
      .text(Tag.Text, now.text);
  }
}
