/** Remembers values until their sizes add up to `capacity`, then starts afresh. */
export class BoundedCache<Value> {
  private readonly values = new Map<string, Value>();
  private used = 0;

  constructor(private readonly capacity: number) {}

  get(key: string, size: number, create: () => Value): Value {
    const known = this.values.get(key);
    if (known !== undefined) return known;
    const value = create();
    if (this.used + size > this.capacity) {
      this.values.clear();
      this.used = 0;
    }
    this.values.set(key, value);
    this.used += size;
    return value;
  }
}
