/** Further kinds are not counted, so that memory does not grow with the runs. */
const MOST_KINDS = 500;

/** How often each text came up. */
export class Counter {
  private readonly counts = new Map<string, number>();

  add(text: string): void {
    const before = this.counts.get(text) ?? 0;
    if (before > 0 || this.counts.size < MOST_KINDS) this.counts.set(text, before + 1);
  }

  commonest(most: number): [text: string, count: number][] {
    return [...this.counts].sort((a, b) => b[1] - a[1]).slice(0, most);
  }
}
