import { appendFileSync, cpSync, readFileSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";

const tools = import.meta.dirname;
const commandLine = join(tools, "../../cli");

const library = (app: string, name: string): string =>
  realpathSync(join(app, "node_modules", name));

function copy(from: string, to: string, names: string[]): void {
  const filter = (path: string): boolean => !/\.(map|d\.ts)$/.test(path);
  for (const name of names) cpSync(join(from, name), join(to, name), { recursive: true, filter });
}

function bundle(source: string, outfile: string, format: "esm" | "cjs"): void {
  buildSync({
    entryPoints: [join(tools, source)],
    outfile,
    format,
    bundle: true,
    platform: "node",
  });
}

function carryRenderer(folder: string): void {
  const wasm = library(join(tools, ".."), "@resvg/resvg-wasm");
  bundle("portable-resvg.ts", join(folder, "index.js"), "esm");
  cpSync(join(wasm, "index_bg.wasm"), join(folder, "resvg.wasm"));
  writeFileSync(join(folder, "package.json"), '{ "type": "module", "exports": "./index.js" }\n');
  // Both builds come from one repository, but only the native one ships its licence.
  copy(library(commandLine, "@resvg/resvg-js"), folder, ["LICENSE"]);
  writeFileSync(
    join(folder, "NOTICE"),
    "This is @resvg/resvg-wasm (MPL-2.0) behind the interface of @resvg/resvg-js.\nIts source is at https://github.com/yisibl/resvg-js\n",
  );
}

function carryFonts(folder: string): void {
  const drawer = readFileSync(join(commandLine, "src/report/drawer.ts"), "utf8");
  const fonts = [...new Set(drawer.match(/DejaVuSans[\w-]*/g))].map((name) => `ttf/${name}.ttf`);
  copy(library(commandLine, "dejavu-fonts-ttf"), folder, ["package.json", "LICENSE", ...fonts]);
}

/** Puts the built command line in `folder`, with all that it needs and nothing native. */
export function carryCommandLine(folder: string): void {
  const modules = join(folder, "node_modules");
  cpSync(join(commandLine, "dist"), folder, { recursive: true });
  writeFileSync(join(folder, "package.json"), '{ "type": "module" }\n');
  const ofPool = ["package.json", "LICENSE", "dist"];
  copy(library(commandLine, "piscina"), join(modules, "piscina"), ofPool);
  carryRenderer(join(modules, "@resvg/resvg-js"));
  carryFonts(join(modules, "dejavu-fonts-ttf"));
  bundle("unpack-png.ts", join(folder, "unpack-png.cjs"), "cjs");
  const licence = readFileSync(join(library(join(tools, ".."), "pngjs"), "LICENSE"), "utf8");
  appendFileSync(join(folder, "THIRD-PARTY-LICENCES.txt"), `\n${"-".repeat(80)}\n${licence}`);
}
