import { type TaskName, tasks } from "./tasks.js";

addEventListener("message", async ({ data }: MessageEvent<{ name: TaskName; input: never }>) => {
  try {
    const task = await tasks[data.name]();
    const report = (progress: unknown): void => postMessage({ progress });
    postMessage({ output: await task(data.input, report) });
  } catch (error) {
    postMessage({ failure: error instanceof Error ? error.message : String(error) });
  }
});
