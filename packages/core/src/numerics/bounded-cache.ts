const identities = new WeakMap<object, string>();
let identified = 0;

function identityOf(part: object | number): string | number {
  if (typeof part === "number") return part;
  if (!identities.has(part)) identities.set(part, `#${identified++}`);
  return identities.get(part) as string;
}

/** Remembers costly values until their sizes add up to `capacity`, then starts afresh. */
export class BoundedCache<Value> {
  private readonly values = new Map<string, Value>();
  private used = 0;

  constructor(private readonly capacity: number) {}

  /** A key is text, or a list of numbers and of objects, which are compared by identity. */
  get(key: string | readonly (object | number)[], size: number, create: () => Value): Value {
    const label = typeof key === "string" ? key : key.map(identityOf).join();
    const known = this.values.get(label);
    if (known !== undefined) return known;
    const value = create();
    if (this.used + size > this.capacity) {
      this.values.clear();
      this.used = 0;
    }
    this.values.set(label, value);
    this.used += size;
    return value;
  }
}
