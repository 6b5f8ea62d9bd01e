/** Remembers the last few results of a costly calculation, so that a sweep does not repeat it. */
export class RecentResults<Result> {
  private entries: { inputs: readonly unknown[]; result: Result }[] = [];

  constructor(private readonly capacity: number = 8) {}

  /** Objects among the inputs are compared by identity. */
  get(inputs: readonly unknown[], calculate: () => Result): Result {
    const entry = this.entries.find(
      (held) =>
        held.inputs.length === inputs.length && held.inputs.every((x, i) => x === inputs[i]),
    ) ?? { inputs, result: calculate() };
    const others = this.entries.filter((held) => held !== entry);
    this.entries = [entry, ...others.slice(0, this.capacity - 1)];
    return entry.result;
  }
}
