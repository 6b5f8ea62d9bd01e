// A thread that helps one run with one job, until its leader ends it.
import { type MessagePort, workerData } from "node:worker_threads";
import { jobsOf } from "@coexist/core/internal";
import { findModel } from "../input/catalogue.js";
import { type Board, doShares, OPEN } from "./team-board.js";

export interface HelperSetUp {
  model: string;
  plugins: string[];
  job: string;
  input: unknown;
  thread: number;
  board: Board;
  /** For errors. */
  port: MessagePort;
}

const { model, plugins, job, input, thread, board, port } = workerData as HelperSetUp;
const found = jobsOf((await findModel(model, plugins)).model).find(({ name }) => name === job);
if (found) {
  const phases = Object.values(found.prepare(input as never, thread));
  for (;;) {
    doShares(board, phases, (error) => port.postMessage(error));
    Atomics.wait(board.counters, OPEN, 0);
  }
}
