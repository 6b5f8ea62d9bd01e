import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { filesBelow } from "./site-folder.js";

const ORIGIN = "https://manual.invalid";
const REFERENCE = /<(a|img|script|link|source|iframe)\s[^>]*?(?<=\s)(?:href|src)="([^"]*)"/g;

/**
 * What a built site refers to but lacks, and what it would load from another host. VitePress itself
 * checks neither anchors, nor the sidebar, nor the links of the home page.
 */
export function brokenLinks(folder: string): string[] {
  const pages = new Map(
    filesBelow(folder, ".html").map((path) => [
      `/${path}`,
      readFileSync(join(folder, path), "utf8"),
    ]),
  );
  const faultOf = (tag: string, target: URL): string | undefined => {
    if (target.protocol === "data:") return undefined;
    if (target.origin !== ORIGIN) return tag === "a" ? undefined : "is loaded from another host";
    const path = decodeURIComponent(target.pathname).replace(/\/$/, "/index.html");
    if (!existsSync(join(folder, path))) return "does not exist";
    const anchor = decodeURIComponent(target.hash.slice(1));
    // An explorer keeps its settings where a page has its anchor.
    const found = !anchor || anchor.includes("=") || pages.get(path)?.includes(` id="${anchor}"`);
    return found ? undefined : "has no such anchor";
  };
  const faults = [...pages].flatMap(([path, html]) =>
    [...html.matchAll(REFERENCE)].flatMap(([, tag, address]) => {
      const fault = faultOf(tag, new URL(address, ORIGIN + path));
      return fault ? [`${path}: ${address} ${fault}`] : [];
    }),
  );
  return [...new Set(faults)];
}
