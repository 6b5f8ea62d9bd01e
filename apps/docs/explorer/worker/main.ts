import { type Output, type TaskName, tasks } from "./tasks.js";

/** A film's frames are handed over, because copying them would hold the page up. */
function frameBuffers(output: Output<TaskName>): ArrayBufferLike[] {
  const film = typeof output === "object" && "film" in output ? output.film : undefined;
  return film?.frames.flatMap(({ patches }) => patches?.buffer ?? []) ?? [];
}

addEventListener("message", async ({ data }: MessageEvent<{ name: TaskName; input: never }>) => {
  try {
    const task = await tasks[data.name]();
    const report = (progress: unknown): void => postMessage({ progress });
    const output = await task(data.input, report);
    postMessage({ output }, { transfer: frameBuffers(output) });
  } catch (error) {
    postMessage({ failure: error instanceof Error ? error.message : String(error) });
  }
});
