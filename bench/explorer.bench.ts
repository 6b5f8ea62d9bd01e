// Needs Chromium and the built manual: pnpm -F @coexist/docs build
import {
  chromiumPath,
  openSite,
  type SiteBrowser,
} from "../apps/docs/test/browser/site-browser.js";
import type { Measurement } from "./measure.js";

type Page = Awaited<ReturnType<SiteBrowser["browser"]["newPage"]>>;

/** Durations are in microseconds: `dur` by the clock, `tdur` of the thread's own work. */
interface TraceEvent {
  name: string;
  pid: number;
  tid: number;
  dur?: number;
  tdur?: number;
  args?: { name?: string };
}

/** Browsers call a task long, and readers notice it, from this many milliseconds. */
const LONG_TASK = 50;

const settled = (page: Page): Promise<unknown> =>
  page.waitForSelector(".explorer[data-state=done]");
const press = (page: Page, name: string): Promise<void> =>
  page.locator(`.explorer button:text-is("${name}")`).click();

async function enter(page: Page, path: string, value: number): Promise<void> {
  const folded = page.locator(`details:not([open]):has([name="${path}"]) > summary`);
  if ((await folded.count()) > 0) await folded.click();
  await page.fill(`[name="${path}"]`, String(value));
  await page.press(`[name="${path}"]`, "Enter");
}

const activities: [name: string, model: string, act: (page: Page) => Promise<void>][] = [
  [
    "a 200 × 200 lattice is run and played",
    "bh-spatial",
    async (page) => {
      await enter(page, "landscape.rows", 200);
      await enter(page, "landscape.columns", 200);
      await settled(page);
      await press(page, "Play");
      await page.waitForTimeout(2000);
    },
  ],
  [
    "two networks are run and played",
    "dispersal-networks",
    async (page) => {
      await enter(page, "steps", 100_000);
      await settled(page);
      await press(page, "Play");
      await page.waitForTimeout(2000);
    },
  ],
  [
    "a phase diagram fills in",
    "bh-spatial",
    async (page) => {
      await press(page, "Compute");
      await page.waitForSelector(".phases[data-state=done]");
    },
  ],
];

function longestMainTask(trace: Buffer): { clock: number; work: number } {
  const { traceEvents } = JSON.parse(trace.toString()) as { traceEvents: TraceEvent[] };
  const threadOf = ({ pid, tid }: TraceEvent): string => `${pid} ${tid}`;
  const main = new Set(
    traceEvents.filter(({ args }) => args?.name === "CrRendererMain").map(threadOf),
  );
  const tasks = traceEvents.filter(
    (event) => event.name === "RunTask" && main.has(threadOf(event)),
  );
  if (tasks.length === 0) throw new Error("the trace has no task of the page's main thread");
  const longest = (key: "dur" | "tdur"): number =>
    tasks.reduce((most, task) => Math.max(most, task[key] ?? 0), 0) / 1000;
  return { clock: longest("dur"), work: longest("tdur") };
}

export default async function measure(): Promise<Measurement[]> {
  if (!chromiumPath) throw new Error("put Chromium on the PATH, or name it in COEXIST_CHROMIUM");
  const { browser, origin, close } = await openSite();
  const measurements: Measurement[] = [];
  try {
    for (const [name, model, act] of activities) {
      const page = await browser.newPage({ reducedMotion: "reduce" });
      page.setDefaultTimeout(300_000);
      await page.goto(`${origin}/explore/${model}.html`);
      await settled(page);
      await browser.startTracing(page, { categories: ["disabled-by-default-devtools.timeline"] });
      await act(page);
      const { clock, work } = longestMainTask(await browser.stopTracing());
      measurements.push(
        {
          name: `longest main-thread task while ${name}`,
          value: clock,
          unit: "ms",
          atMost: LONG_TASK,
        },
        { name: "  in processor time", value: work, unit: "ms" },
      );
      await page.close();
    }
  } finally {
    await close();
  }
  return measurements;
}
