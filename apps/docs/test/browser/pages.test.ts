import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import axe from "axe-core";
import { describe, expect, it } from "vitest";
import { builtSite } from "../../build/site-folder.js";
import { pages } from "../pages.js";
import { hasBrowser, patiently, useBrowser, type Visit } from "./visit.js";

/** Text that only core, a kernel, the chart specifications or Vega has. */
const HEAVY_CODE = {
  core: "are more than the limit of",
  kernel: "AGFzbQ",
  charts: "vega.github.io/schema",
  explorer: "This link is cut short",
};

/** The API's and the gallery's pages are generated alike, so the index and one stand for all. */
const audited = pages.filter(
  (page) => !/^(api|gallery)\//.test(page) || /\/(index|charts|hart2016)$/.test(page),
);

/** Also audited on a light desktop: each explorer, and the first page of every other section. */
const auditedTwice = audited.filter(
  (page) =>
    page.startsWith("explore/") ||
    page === audited.find((other) => dirname(other) === dirname(page)),
);

function heavyCodeLoaded({ requests }: Visit): string[] {
  const scripts = requests
    .filter(({ url }) => url.endsWith(".js"))
    .map(({ url }) => readFileSync(join(builtSite, new URL(url).pathname), "utf8"));
  return Object.entries(HEAVY_CODE)
    .filter(([, marker]) => scripts.some((script) => script.includes(marker)))
    .map(([name]) => name);
}

async function seriousFindings({ page }: Visit): Promise<string[]> {
  const { violations } = await page.evaluate(() =>
    (window as unknown as { axe: typeof axe }).axe.run({ resultTypes: ["violations"] }),
  );
  return violations
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`);
}

/** The tables, equations and groups of settings that do not show all that they hold. */
function cutOff({ page }: Visit): Promise<string[]> {
  return page
    .locator(".vp-doc :is(table, mjx-container[display], .board, .explorer > section)")
    .evaluateAll((boxes) =>
      boxes
        .filter(
          (box) =>
            box.scrollWidth > box.clientWidth + 1 ||
            (box.matches("section") && getComputedStyle(box).overflowY !== "visible"),
        )
        .map((box) => `${box.tagName} ${box.textContent?.slice(0, 60)}`),
    );
}

describe.skipIf(!hasBrowser)("in Chromium", () => {
  const open = useBrowser();

  it.each(audited)("%s passes axe and fits a phone in dark mode", async (path) => {
    const visit = await open();
    const { page } = visit;
    await visit.go(`/${path}.html`);
    if (path.startsWith("explore/")) await visit.answer();
    await page.evaluate(axe.source);
    // Colours in mid-fade are neither theme's.
    await page.addStyleTag({ content: "* { transition: none !important }" });
    if (auditedTwice.includes(path)) expect.soft(await seriousFindings(visit)).toEqual([]);

    await page.setViewportSize({ width: 360, height: 740 });
    await page.emulateMedia({ colorScheme: "dark" });
    await page.waitForSelector("html.dark");
    expect.soft(await seriousFindings(visit)).toEqual([]);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(
      360,
    );
    expect(await cutOff(visit)).toEqual([]);
    if (!path.startsWith("explore/")) expect(heavyCodeLoaded(visit)).toEqual([]);
  });

  it("loads a model when its explorer opens, and the charts when a figure is wanted", async () => {
    const visit = await open();
    await visit.go("/");
    await visit.page.getByRole("link", { name: "Try it in the browser" }).hover();
    await visit.page.waitForLoadState("networkidle");
    expect(heavyCodeLoaded(visit)).toEqual([]);
    await visit.page.getByRole("link", { name: "Try it in the browser" }).click();
    await visit.answer();
    expect(heavyCodeLoaded(visit)).toEqual(["core", "kernel", "explorer"]);

    await visit.page.getByText("Figures of the run").click();
    await visit.page.getByLabel("Cells a side").selectOption("7");
    await visit.button("Compute").click();
    await visit.button("↓ maps.svg").waitFor();
    await visit.page.waitForSelector(".phases[data-state=done]");
    expect(heavyCodeLoaded(visit)).toEqual(Object.keys(HEAVY_CODE));
    await visit.page.evaluate(axe.source);
    expect.soft(await seriousFindings(visit)).toEqual([]);
  });

  it("reaches every part of an explorer with Tab, and moves a slider with the keys", async () => {
    const visit = await open();
    const { page } = visit;
    const before = await visit.explore("mutualism");
    const parts = page.locator(".explorer :is(a, button, input, select, summary):visible");
    await parts.first().focus();
    for (let position = 0, count = await parts.count(); position < count; position++) {
      expect(
        await parts.evaluateAll((all) => all.indexOf(document.activeElement as HTMLElement)),
      ).toBe(position);
      await page.keyboard.press("Tab");
    }
    await page.getByLabel("dispersal slider").press("Home");
    expect(await visit.answer()).not.toBe(before);
    expect(await visit.field("dispersal").inputValue()).toBe("0");
  });

  it("opens with a running landscape, which leads to the same run in its explorer", async () => {
    const visit = await open();
    await visit.page.emulateMedia({ reducedMotion: "no-preference" });
    await visit.go("/");
    await visit.page.getByRole("button", { name: "pause" }).waitFor();
    const start = await visit.picture(".home canvas");
    await expect.poll(() => visit.picture(".home canvas"), patiently).not.toBe(start);
    const steps = (await visit.page.locator(".home ol").boundingBox())!;
    expect(steps.y + steps.height).toBeLessThan(768);
    await visit.page.getByRole("link", { name: "Change this run" }).click();
    expect(await visit.answer()).toContain("Marsh");
  });

  it("searches the manual without a server", async () => {
    const { page } = await open().then(async (visit) => (await visit.go("/"), visit));
    await page.getByRole("button", { name: "Search" }).click();
    await page.locator("#localsearch-input").fill("relativeIntransitivity");
    expect(
      await page.locator("#localsearch-list a[href*=tournament-metapop]").first().innerText(),
    ).toMatch(/\w/);
  });
});
