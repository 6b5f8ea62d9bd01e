import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { type Browser, chromium } from "playwright-core";
import sirv from "sirv";
import { builtSite } from "../../build/site-folder.js";
import { onPath } from "../tools.js";

// The headless shell is the same Chromium without its windows, and needs half the processor time.
const NAMES = ["chromium-headless-shell", "chromium", "chromium-browser", "google-chrome"];

export const chromiumPath: string | undefined =
  process.env.COEXIST_CHROMIUM || NAMES.flatMap(onPath)[0];

export interface SiteBrowser {
  browser: Browser;
  origin: string;
  close(): Promise<void>;
}

/** Serves the built manual to this machine alone, and starts Chromium. */
export async function openSite(): Promise<SiteBrowser> {
  const browser = await chromium.launch({
    executablePath: chromiumPath,
    args: ["--disable-gpu", "--disable-quic"],
  });
  const server = createServer(sirv(builtSite, { maxAge: 3600 }));
  await new Promise<void>((resolve) => server.listen(0, "127.0.0.1", resolve));
  return {
    browser,
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    async close() {
      await browser.close();
      server.close();
    },
  };
}
