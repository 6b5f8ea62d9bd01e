import { readFileSync } from "node:fs";
import type { BrowserContext, Locator, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect } from "vitest";
import type { Settings } from "../../explorer/settings/params.js";
import { toFragment } from "../../explorer/sharing/address.js";
import { reportMissing } from "../tools.js";
import { chromiumPath, openSite, type SiteBrowser } from "./site-browser.js";

/** Generous, because no test measures time. */
const PATIENCE_MS = 120_000;
export const patiently = { timeout: PATIENCE_MS, interval: 50 };

export const hasBrowser = chromiumPath !== undefined;
if (!hasBrowser) reportMissing("Chromium (on the PATH, or named by COEXIST_CHROMIUM)");

/** One tab, with what a reader does in it. */
export class Visit {
  readonly faults: string[] = [];
  readonly requests: { url: string; method: string }[] = [];

  constructor(
    readonly page: Page,
    readonly origin: string,
  ) {
    page.on("console", (message) => message.type() === "error" && this.faults.push(message.text()));
    page.on("pageerror", (error) => this.faults.push(error.message));
    page.on("dialog", (dialog) => {
      this.faults.push(`a script opened a dialog: ${dialog.message()}`);
      void dialog.dismiss();
    });
    page.on("request", (request) => {
      const url = request.url();
      this.requests.push({ url, method: request.method() });
      if (url.startsWith("http") && !url.startsWith(`${origin}/`))
        this.faults.push(`fetched ${url}`);
    });
  }

  async go(address: string): Promise<void> {
    await this.page.goto(new URL(address, this.origin).href);
    await this.page.waitForFunction(() => "__vue_app__" in document.querySelector("#app")!);
  }

  /** Opens an explorer, with its first preset or from a link, and gives its answer. */
  async explore(model: string | Settings): Promise<string> {
    const isLink = typeof model !== "string";
    await this.go(
      `/explore/${isLink ? model.model : model}.html${isLink ? toFragment(model) : ""}`,
    );
    return this.answer();
  }

  /** The words above the result, once nothing is running. */
  async answer(): Promise<string> {
    await this.page.waitForSelector(".explorer:not([data-state=running], [data-state=idle])");
    return this.page.locator(".answer").innerText();
  }

  state(): Promise<string | null> {
    return this.page.locator(".explorer").getAttribute("data-state");
  }

  button(name: string): Locator {
    return this.page.getByRole("button", { name, exact: true });
  }

  field(path: string): Locator {
    return this.page.locator(`[name=${JSON.stringify(path)}]`);
  }

  /** Opens the folded groups of settings. */
  async unfold(): Promise<void> {
    await this.page
      .locator(".controls details")
      .evaluateAll((groups: HTMLDetailsElement[]) => groups.forEach((one) => (one.open = true)));
  }

  async set(path: string, value: string | number): Promise<string> {
    await this.unfold();
    await this.field(path).fill(String(value));
    await this.field(path).press("Enter");
    return this.answer();
  }

  /** Drags a file onto the place that takes the parameter `key`. */
  async drop(key: string, name: string, text: string): Promise<string> {
    const dataTransfer = await this.page.evaluateHandle(
      ([name, text]) => {
        const transfer = new DataTransfer();
        transfer.items.add(new File([text], name));
        return transfer;
      },
      [name, text],
    );
    await this.page
      .locator(".drop", { has: this.field(`${key} file`) })
      .dispatchEvent("drop", { dataTransfer });
    await this.page.waitForSelector("[aria-labelledby=your-own-data][aria-busy=false]");
    return this.answer();
  }

  async download(
    name: string,
    within: string = "[aria-labelledby=take-it-with-you]",
  ): Promise<string> {
    const button = this.page.locator(within).getByRole("button", { name: `↓ ${name}` });
    const [download] = await Promise.all([this.page.waitForEvent("download"), button.click()]);
    return readFileSync(await download.path(), "utf8");
  }

  picture(selector: string): Promise<string> {
    return this.page
      .locator(selector)
      .first()
      .evaluate((canvas: HTMLCanvasElement) => canvas.toDataURL());
  }
}

/** Gives a way to open tabs. A console error or a request to another host fails the test. */
export function useBrowser(): () => Promise<Visit> {
  let site: SiteBrowser;
  let context: BrowserContext;
  const visits: Visit[] = [];
  beforeAll(async () => {
    site = await openSite();
    const viewport = { width: 1366, height: 768 };
    context = await site.browser.newContext({ viewport, reducedMotion: "reduce" });
    context.setDefaultTimeout(PATIENCE_MS);
  });
  afterEach(async () => {
    const ended = visits.splice(0);
    for (const { page } of ended) await page.close();
    expect(ended.flatMap(({ faults }) => faults)).toEqual([]);
  });
  afterAll(() => site?.close());
  return async () => {
    visits.push(new Visit(await context.newPage(), site.origin));
    return visits.at(-1)!;
  };
}
