export interface Place<T> {
  readonly item: T;
  before: Place<T> | undefined;
  after: Place<T> | undefined;
}

/** First in, first out, and an item can leave from the middle in constant time. */
export class Queue<T> {
  private head: Place<T> | undefined;
  private tail: Place<T> | undefined;

  get first(): T | undefined {
    return this.head?.item;
  }

  push(item: T): Place<T> {
    const place: Place<T> = { item, before: this.tail, after: undefined };
    if (this.tail) this.tail.after = place;
    else this.head = place;
    return (this.tail = place);
  }

  remove(place: Place<T>): void {
    if (place.before) place.before.after = place.after;
    else this.head = place.after;
    if (place.after) place.after.before = place.before;
    else this.tail = place.before;
  }

  *[Symbol.iterator](): Iterator<T> {
    for (let place = this.head; place; place = place.after) yield place.item;
  }
}
