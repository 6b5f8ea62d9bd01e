import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
} from "node:worker_threads";
import { threadLimits } from "../machine/address-space.js";

/** The next item that nobody has taken, and the number of results sent. */
const [NEXT, SENT] = [0, 1];
/** Colleagues are called once the items have taken this long. */
const WORTH_SHARING_MS = 300;

/** How a colleague reaches the items of one call of `each`, and hands in its results. */
export interface ItemDesk {
  counters: Int32Array;
  port: MessagePort;
  /** The items that were done before. */
  done: Set<number>;
}

export interface Items<Result> {
  count: number;
  compute(item: number): Result;
  /** Filled as results arrive. */
  results: Map<number, Result>;
  onResult(): void;
}

export interface Colleagues {
  most: number;
  /** Whether the items are known to be slow. */
  atOnce: boolean;
  /** What colleague.ts needs besides its desk. Called as they start. */
  setUp(count: number): object;
}

/** A colleague's part. An item that fails is handed in empty, and the leader meets the error itself. */
export function takeItems(
  { counters, port, done }: ItemDesk,
  count: number,
  compute: (item: number) => unknown,
): void {
  for (let item; (item = Atomics.add(counters, NEXT, 1)) < count;) {
    if (done.has(item)) continue;
    try {
      port.postMessage({ item, results: [compute(item)] });
    } catch {
      port.postMessage({ item, results: [] });
    }
    Atomics.add(counters, SENT, 1);
    Atomics.notify(counters, SENT);
  }
}

/** Computes the items that lack a result, on this thread and, if that pays, on colleagues. */
export function leadItems<Result>(
  { count, compute, results, onResult }: Items<Result>,
  colleagues: Colleagues,
): void {
  const counters = new Int32Array(new SharedArrayBuffer(8));
  const called: { worker: Worker; inbox: MessagePort }[] = [];
  const declined = new Set<number>();
  const start = performance.now();
  let longestMs = 0;

  const call = (wanted: number): void => {
    const setUp = colleagues.setUp(wanted);
    while (called.length < wanted) {
      const { port1: inbox, port2: port } = new MessageChannel();
      const desk: ItemDesk = { counters, port, done: new Set(results.keys()) };
      const options = {
        workerData: { ...setUp, desk },
        transferList: [port],
        resourceLimits: threadLimits(),
      };
      const worker = new Worker(new URL("./colleague.js", import.meta.url), options);
      worker.on("error", () => {}).unref();
      called.push({ worker, inbox });
    }
  };
  const collect = (): void => {
    for (const { inbox } of called) {
      for (let letter; (letter = receiveMessageOnPort(inbox)); onResult()) {
        const { item, results: sent } = letter.message as { item: number; results: Result[] };
        if (sent.length > 0) results.set(item, sent[0]);
        else declined.add(item);
      }
    }
  };
  const doItem = (item: number): void => {
    const begun = performance.now();
    results.set(item, compute(item));
    longestMs = Math.max(longestMs, performance.now() - begun);
    onResult();
  };

  try {
    for (let item; (item = Atomics.add(counters, NEXT, 1)) < count; collect()) {
      if (results.has(item)) continue;
      const wanted = Math.min(colleagues.most, count - item - 1);
      const pays = colleagues.atOnce || performance.now() - start > WORTH_SHARING_MS;
      if (called.length === 0 && wanted > 0 && pays) call(wanted);
      doItem(item);
    }
    // This thread cannot see a colleague die, so it does not wait for ever.
    const deadline = performance.now() + 60_000 + 20 * longestMs;
    for (let item = 0; item < count;) {
      const sent = Atomics.load(counters, SENT);
      collect();
      if (results.has(item)) item++;
      else if (declined.has(item) || performance.now() > deadline) doItem(item);
      else Atomics.wait(counters, SENT, sent, 1000);
    }
  } finally {
    for (const { worker, inbox } of called) {
      inbox.close();
      void worker.terminate();
    }
  }
}
