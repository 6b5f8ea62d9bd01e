import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";
import { type Job, type Phases, plainHost, type Team } from "@coexist/core/internal";
import { threadLimits } from "../machine/address-space.js";
import type { HelperSetUp } from "./helper.js";
import { DONE, doShares, FAILED, newBoard, OPEN } from "./team-board.js";

/** More shares than threads, so that a thread that is slow or late holds nobody up. */
const SHARES_FOR_EACH_THREAD = 6;

/**
 * Does a job on this thread and on `threads` - 1 new ones. The work starts at once, and each helper
 * joins in when it is ready.
 */
export function leadTeam<Input, Own extends Phases>(
  job: Job<Input, Own>,
  input: Input,
  threads: number,
  { model, plugins }: Pick<HelperSetUp, "model" | "plugins">,
): Team<Own> {
  if (threads === 1) return plainHost.team(job, input);
  const board = newBoard();
  const { counters, order } = board;
  const helpers = Array.from({ length: threads - 1 }, (_, k) => {
    const { port1: errors, port2: port } = new MessageChannel();
    const workerData: HelperSetUp = {
      model,
      plugins,
      job: job.name,
      input,
      thread: k + 1,
      board,
      port,
    };
    const worker = new Worker(new URL("./helper.js", import.meta.url), {
      workerData,
      transferList: [port],
      resourceLimits: threadLimits(),
    });
    // One that cannot start takes no share.
    worker.on("error", () => {}).unref();
    return { worker, errors };
  });
  const phases = job.prepare(input, 0);
  const [names, code] = [Object.keys(phases), Object.values(phases)];
  return {
    run(phase, count, ...numbers) {
      const shares = Math.min(count, threads * SHARES_FOR_EACH_THREAD);
      if (shares <= 1) return phases[phase](0, count, ...numbers);
      order.set([names.indexOf(phase), count, shares, numbers.length, ...numbers]);
      Atomics.store(counters, DONE, 0);
      Atomics.store(counters, OPEN, shares);
      Atomics.notify(counters, OPEN);
      let error: unknown;
      doShares(board, code, (own) => (error = own));
      for (let done; (done = Atomics.load(counters, DONE)) < shares;)
        Atomics.wait(counters, DONE, done);
      if (Atomics.exchange(counters, FAILED, 0) === 0) return;
      throw (
        error ?? helpers.map(({ errors }) => receiveMessageOnPort(errors)?.message).find(Boolean)
      );
    },
    end() {
      for (const { worker, errors } of helpers.splice(0)) {
        errors.close();
        void worker.terminate();
      }
    },
  };
}
