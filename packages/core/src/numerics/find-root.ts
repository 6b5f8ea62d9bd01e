/**
 * The zero of `f` between two points at which it has opposite signs, to a relative `tolerance`.
 * False position with the Illinois rule, and a bisection every third step as a guarantee.
 */
export function findRoot(
  f: (x: number) => number,
  low: number,
  high: number,
  tolerance: number = 1e-14,
): number {
  const search = rootSearch(low, f(low), high, f(high), tolerance);
  let step = search.next();
  while (!step.done) step = search.next(f(step.value));
  return step.value;
}

/** `findRoot` for a function that must be awaited: yields each point and is sent its value. */
export function* rootSearch(
  a: number,
  atA: number,
  b: number,
  atB: number,
  tolerance: number,
): Generator<number, number, number> {
  if (atA === 0) return a;
  if (atB === 0) return b;
  if (!(Math.sign(atA) === -Math.sign(atB)))
    throw new RangeError(`no change of sign between ${a} and ${b}`);
  for (
    let step = 1;
    step < 400 && Math.abs(b - a) > tolerance * Math.max(Math.abs(a), Math.abs(b));
    step++
  ) {
    const secant = (a * atB - b * atA) / (atB - atA);
    const x = step % 3 !== 0 && (secant - a) * (secant - b) < 0 ? secant : (a + b) / 2;
    const atX = yield x;
    if (atX === 0) return x;
    if (Number.isNaN(atX)) throw new RangeError(`the function is not a number at ${x}`);
    if (Math.sign(atX) === Math.sign(atB)) atA /= 2;
    else [a, atA] = [b, atB];
    [b, atB] = [x, atX];
  }
  return (a + b) / 2;
}
