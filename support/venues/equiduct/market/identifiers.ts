// OrderIDs and ExecIDs take all 20 characters and differ at the end, which finds out a gateway that cuts them.
const ORDER_STEM = 'EQTX-ORDR-';
const EXEC_STEM = 'EQTX-EXEC-';
const FIRST = 1_000_000_000;

/** Counts out the venue's identifiers. None is ever given twice. */
export class Identifiers {
  private orders = 0;
  private reports = 0;
  private feedIds = 0;
  private stamps = 0;

  /** A time stamp, as a rank. */
  stamp(): number {
    return ++this.stamps;
  }

  orderId(): string {
    return ORDER_STEM + (FIRST + ++this.orders);
  }

  execId(): string {
    return EXEC_STEM + (FIRST + ++this.reports);
  }

  /** Twelve letters and digits: an order's ID on the feed (`H`), or a trade's (`T`). */
  feedId(kind: 'H' | 'T'): string {
    return kind + (++this.feedIds).toString(36).toUpperCase().padStart(11, '0');
  }
}
