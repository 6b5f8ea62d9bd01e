import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The folder that holds the manual's pages. */
export const site = fileURLToPath(new URL("..", import.meta.url));
export const builtSite = join(site, "dist");

export function writeSiteFile(path: string, contents: string | Uint8Array): void {
  mkdirSync(dirname(join(site, path)), { recursive: true });
  writeFileSync(join(site, path), contents);
}

/** The files below a folder that end in `ending`, as paths from it with forward slashes. */
export function filesBelow(folder: string, ending: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) => {
    if (entry.name === "node_modules" || entry.name.startsWith(".")) return [];
    if (!entry.isDirectory()) return entry.name.endsWith(ending) ? [entry.name] : [];
    return filesBelow(join(folder, entry.name), ending).map((path) => `${entry.name}/${path}`);
  });
}
