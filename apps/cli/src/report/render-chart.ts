import { type ChildProcess, fork } from "node:child_process";
import { toVegaLite } from "@coexist/charts";
import type { Chart } from "@coexist/core/figures";
import { interruptibly } from "../terminal/interruption.js";
import type { Drawing, Order } from "./drawer.js";

let drawer: ChildProcess | undefined;
let lastDrawing: Promise<unknown> = Promise.resolve();

function startDrawer(): ChildProcess {
  const child = fork(new URL("./drawer.js", import.meta.url), {
    serialization: "advanced",
    stdio: "ignore",
  });
  process.on("exit", () => child.kill("SIGKILL"));
  child.unref();
  return child.on("exit", () => (drawer = undefined));
}

function draw(order: Order): Promise<Drawing> {
  const child = (drawer ??= startDrawer());
  return new Promise<Drawing>((resolve, reject) => {
    const settle = (reply: Drawing | Error | number | null): void => {
      child.off("message", settle).off("exit", settle).off("error", settle);
      child.unref();
      child.channel?.unref();
      if (reply instanceof Error) reject(reply);
      else if (reply && typeof reply === "object") resolve(reply);
      else
        reject(
          new Error(
            "drawing a figure was cut short, perhaps for lack of memory; --no-report leaves figures out",
          ),
        );
    };
    child.on("message", settle).on("exit", settle).on("error", settle).send(order);
    child.ref();
    child.channel?.ref();
  });
}

/** Roughly the numbers that laying a chart out goes through. A network's layout takes many rounds. */
function workIn({ panels }: Chart): number {
  const ofPanel = (panel: Chart["panels"][number]): number =>
    "grid" in panel
      ? panel.grid.values.length
      : "network" in panel
        ? 2000 * panel.network.patches.length
        : 0;
  return panels.reduce((sum, panel) => sum + ofPanel(panel), 0);
}

/** A chart as SVG, PNG and Vega-Lite source. */
export async function renderChart(chart: Chart): Promise<Drawing & { "vl.json": string }> {
  const spec = interruptibly(() => toVegaLite(chart), workIn(chart));
  const drawing = lastDrawing.then(() => draw({ spec, millimetres: chart.width }));
  lastDrawing = drawing.catch(() => {});
  return { ...(await drawing), "vl.json": `${JSON.stringify(spec)}\n` };
}

/** The three files of a chart, by their names in an output folder. */
export async function chartFiles(
  name: string,
  chart: Chart,
): Promise<Record<string, string | Buffer>> {
  return Object.fromEntries(
    Object.entries(await renderChart(chart)).map(([extension, contents]) => [
      `figures/${name}.${extension}`,
      contents,
    ]),
  );
}
