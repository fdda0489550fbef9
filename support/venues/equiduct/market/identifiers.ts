import { Serial } from '../../../values/serial.js';

/** Counts out the venue's identifiers. None is ever given twice. */
export class Identifiers {
  // OrderIDs and ExecIDs take all 20 characters and differ at the end, which finds out a gateway that cuts them.
  private readonly orders = new Serial('EQTX-ORDR-1000000000');
  private readonly reports = new Serial('EQTX-EXEC-1000000000');
  private readonly feedIds = new Serial('H00000000000', 36);
  private stamps = 0;

  /** A time stamp, as a rank. */
  stamp(): number {
    return ++this.stamps;
  }

  orderId(): string {
    return this.orders.next();
  }

  execId(): string {
    return this.reports.next();
  }

  /** Twelve letters and digits: an order's ID on the feed (`H`), or a trade's (`T`). */
  feedId(kind: 'H' | 'T'): string {
    return this.feedIds.next(kind);
  }
}
