import { onUnmounted, shallowReactive } from "vue";
import type { Input, Output, Progress, Reply, TaskName } from "./tasks.js";

/** How long a task may go on once another waits. Starting a new worker takes about as long. */
const GRACE_MS = 400;

export interface Task<Name extends TaskName> {
  state: "idle" | "running" | "done" | "failed" | "stopped";
  progress?: Progress<Name>;
  /** The latest output, which stays while the next is computed. */
  output?: Output<Name>;
  failure?: string;
  /** Of the inputs that arrive while the worker is busy, only the last is used. */
  start(input: Input<Name>): void;
  stop(): void;
  clear(): void;
}

/** One task in a worker of its own, which is ended when the task is stopped or overtaken. */
export function useTask<Name extends TaskName>(name: Name): Task<Name> {
  const task: Task<Name> = shallowReactive({ state: "idle", start, stop, clear });
  let worker: Worker | undefined;
  let waiting: { input: Input<Name> } | undefined;
  let grace: ReturnType<typeof setInterval> | undefined;

  function send(input: Input<Name>): void {
    dropWaiting();
    if (!worker) {
      worker = new Worker(new URL("./main.ts", import.meta.url), { type: "module" });
      worker.onmessage = ({ data }: MessageEvent<Reply<Name>>) => receive(data);
      worker.onerror = worker.onmessageerror = () => {
        endWorker();
        receive({ failure: "The computation broke off; reload the page, or try a smaller run" });
      };
    }
    Object.assign(task, { state: "running", progress: undefined });
    worker.postMessage({ name, input });
  }

  function receive(reply: Reply<Name>): void {
    if ("progress" in reply) task.progress = reply.progress;
    else {
      const state = "output" in reply ? "done" : "failed";
      Object.assign(task, { state, output: undefined, failure: undefined }, reply);
      if (waiting) send(waiting.input);
    }
  }

  function overtake(): void {
    // Until it reports, the worker is still loading code that its successor would need too.
    if (!waiting || task.progress === undefined) return;
    endWorker();
    send(waiting.input);
  }

  function start(input: Input<Name>): void {
    if (task.state !== "running") return send(input);
    waiting = { input };
    grace ??= setInterval(overtake, GRACE_MS);
  }

  function stop(): void {
    dropWaiting();
    if (task.state !== "running") return;
    endWorker();
    Object.assign(task, { state: "stopped", output: undefined, failure: undefined });
  }

  function clear(): void {
    stop();
    Object.assign(task, {
      state: "idle",
      progress: undefined,
      output: undefined,
      failure: undefined,
    });
  }

  function dropWaiting(): void {
    clearInterval(grace);
    [waiting, grace] = [undefined, undefined];
  }

  function endWorker(): void {
    if (worker) worker.onmessage = null;
    worker?.terminate();
    worker = undefined;
  }

  onUnmounted(() => {
    dropWaiting();
    endWorker();
  });
  return task;
}
