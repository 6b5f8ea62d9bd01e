// Bundles the command line with every @coexist package, so that it installs from one tarball and
// starts fast. Each command and each model is a chunk of its own, loaded only when it is used.
import { existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build } from "esbuild";

interface Package {
  name: string;
  version: string;
  license?: string;
  dependencies: Record<string, string>;
}

const readPackage = (folder: string): Package =>
  JSON.parse(readFileSync(join(folder, "package.json"), "utf8")) as Package;

const outdir = process.argv[2] ?? "dist";
const dependencies = Object.keys(readPackage(".").dependencies);
const ours = dependencies.filter((name) => name.startsWith("@coexist/"));
const versions = [".", ...ours.map((name) => join("node_modules", name))]
  .map(readPackage)
  .map(({ name, version }) => [name, version]);

rmSync(outdir, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: {
    coexist: "src/coexist.ts",
    worker: "src/workers/worker.ts",
    helper: "src/workers/helper.ts",
    colleague: "src/workers/colleague.ts",
    drawer: "src/report/drawer.ts",
    "fit-worker": "src/fit/fit-worker.ts",
  },
  outdir,
  bundle: true,
  splitting: true,
  format: "esm",
  platform: "node",
  target: "node20",
  metafile: true,
  // Less to parse at each start. Names stay, for stack traces.
  minifyWhitespace: true,
  minifySyntax: true,
  external: [...dependencies.filter((name) => !ours.includes(name)), "canvas"],
  define: { PACKAGE_VERSIONS: JSON.stringify(Object.fromEntries(versions)) },
  // Bundled CommonJS libraries still call require for Node's own modules.
  banner: {
    js: 'import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);',
  },
});

const bundled = new Set(
  Object.keys(metafile.inputs).flatMap(
    (file) => /^.*node_modules\/(@[^/]+\/)?[^/]+/.exec(file)?.[0] ?? [],
  ),
);
const notices = [...bundled]
  .filter((folder) => existsSync(folder))
  .map((folder) => {
    const { name, version, license } = readPackage(folder);
    const file = readdirSync(folder).find((entry) => /^licen[cs]e/i.test(entry));
    return `${name} ${version} (${license})\n\n${file ? readFileSync(join(folder, file), "utf8") : ""}`;
  });
const embedded = ours
  .map((name) => join("node_modules", name, "NOTICE"))
  .filter((file) => existsSync(file));
notices.push(...embedded.map((file) => readFileSync(file, "utf8")));
writeFileSync(
  join(outdir, "THIRD-PARTY-LICENCES.txt"),
  notices.sort().join(`\n${"-".repeat(80)}\n`),
);
