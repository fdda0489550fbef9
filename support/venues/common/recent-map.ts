/** A map that keeps its latest `size` entries at least, and twice as many at most. It forgets in bulk, which is cheap. */
export class RecentMap<Key, Value> {
  private young = new Map<Key, Value>();
  private old = new Map<Key, Value>();

  constructor(private readonly size: number) {}

  get isEmpty(): boolean {
    return this.young.size + this.old.size === 0;
  }

  get(key: Key): Value | undefined {
    return this.young.get(key) ?? this.old.get(key);
  }

  set(key: Key, value: Value): void {
    if (this.young.set(key, value).size >= this.size) [this.old, this.young] = [this.young, new Map<Key, Value>()];
  }

  clear(): void {
    this.young.clear();
    this.old.clear();
  }

  delete(key: Key): void {
    this.young.delete(key);
    if (this.old.size > 0) this.old.delete(key);
  }
}
