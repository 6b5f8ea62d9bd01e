/** Calls `act` at most once in `milliseconds`, so that reports do not flood the page. */
export function throttle<Value>(
  milliseconds: number,
  act: (value: Value) => void,
): (value: Value) => void {
  let last = performance.now();
  return (value) => {
    if (performance.now() - last < milliseconds) return;
    act(value);
    last = performance.now();
  };
}
