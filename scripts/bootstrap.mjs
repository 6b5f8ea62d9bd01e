// Behind `npm start`, `npm test` and their like: fetches the pinned pnpm, installs and builds.
// Plain JavaScript, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join, relative } from "node:path";
import { fileURLToPath } from "node:url";

const root = dirname(dirname(fileURLToPath(import.meta.url)));
const tools = join(root, ".tools");
const pnpmFolder = join(tools, "node_modules", "pnpm");
const [action, ...args] = process.argv.slice(2);

/** @type {(path: string) => string} */
const read = (path) => (existsSync(path) ? readFileSync(path, "utf8") : "");

/**
 * Runs a script with this Node, and exits if it fails. Set-up speaks on standard error only.
 * @param {string[]} words
 * @param {{ cwd?: string, setUp?: boolean }} options
 * @returns {void}
 */
function node(words, { cwd = root, setUp = false } = {}) {
  const { status, signal } = spawnSync(process.execPath, words, {
    cwd,
    stdio: ["inherit", setUp ? 2 : 1, 2],
  });
  if (status !== 0) process.exit(status ?? (signal === "SIGINT" ? 130 : 1));
}

/** @type {(words: string[], setUp?: boolean) => void} */
const pnpm = (words, setUp) => node([join(pnpmFolder, "bin", "pnpm.cjs"), ...words], { setUp });

/** @returns {void} */
function install() {
  const { packageManager } = JSON.parse(read(join(root, "package.json")));
  if (
    `pnpm@${JSON.parse(read(join(pnpmFolder, "package.json")) || "{}").version}` !== packageManager
  ) {
    console.error(`Fetching ${packageManager} ...`);
    mkdirSync(tools, { recursive: true });
    writeFileSync(join(tools, "package.json"), '{ "private": true }\n');
    const options = ["--prefix", tools, "--no-save", "--no-audit", "--no-fund", "--loglevel=error"];
    node([String(process.env.npm_execpath), "install", packageManager, ...options], {
      cwd: tools,
      setUp: true,
    });
  }
  const stamp = join(root, "node_modules", ".installed-lockfile");
  const lockfile = createHash("sha256")
    .update(read(join(root, "pnpm-lock.yaml")))
    .digest("hex");
  if (read(stamp) === lockfile) return;
  pnpm(
    [
      "install",
      "--frozen-lockfile",
      "--prod=false",
      "--config.confirmModulesPurge=false",
      "--reporter=append-only",
      "--loglevel=error",
    ],
    true,
  );
  writeFileSync(stamp, lockfile);
}

/** @returns {void} */
function buildCommandLine() {
  if (!existsSync(join(root, "apps", "cli", "dist")))
    console.error("Building, which takes a minute the first time ...");
  const turbo = join(root, "node_modules", "turbo", "bin", "turbo");
  const build = spawnSync(
    process.execPath,
    [turbo, "run", "build", "--filter=@coexist/cli", "--output-logs=errors-only"],
    { cwd: root, encoding: "utf8" },
  );
  if (build.status === 0) return;
  console.error(build.stdout, build.stderr);
  process.exit(1);
}

const [major, minor] = process.versions.node.split(".").map(Number);
// The tools behind the tests and the manual ask for more than Coexist itself does.
const least = action === "test" || action === "manual" ? 13 : 2;
if (!(major > 22 || (major === 22 && minor >= least) || (major === 20 && minor >= 19))) {
  console.error(
    `This needs Node 20.19 or a later 20, or 22.${least} or later, and this is ${process.version}.`,
  );
  process.exit(1);
}
// `prepare` is for npm, when it installs this repository from git. pnpm's own install skips it.
if (action === "prepare" && process.env.npm_config_user_agent?.startsWith("pnpm")) process.exit(0);

process.env.PATH = [join(tools, "node_modules", ".bin"), process.env.PATH].join(delimiter);
Object.assign(process.env, { TURBO_TELEMETRY_DISABLED: "1", TURBO_NO_UPDATE_NOTIFIER: "1" });
install();
if (action === "pnpm") pnpm(args);
if (action === "test") {
  const tasks = ["lint", "typecheck", "typecheck:root", "api", "test"];
  pnpm([
    "exec",
    "turbo",
    "run",
    ...tasks,
    "--continue=dependencies-successful",
    "--concurrency=100%",
    ...args,
  ]);
}
if (action === "manual") {
  pnpm(["exec", "turbo", "run", "build", "--filter=@coexist/docs", "--output-logs=errors-only"]);
  pnpm(["--filter=@coexist/docs", "preview", ...args]);
}
if (["start", "prepare", "r"].includes(action)) buildCommandLine();
if (action === "r") pnpm(["--filter=@coexist/r", "tarball", ...args]);
if (action === "start") {
  const cwd = process.env.INIT_CWD ?? root;
  const example = [
    "run",
    relative(cwd, join(root, "examples", "habitat-map.yaml")),
    "--out",
    join("results", "example"),
    "--force",
  ];
  node([join(root, "apps", "cli", "dist", "coexist.js"), ...(args.length > 0 ? args : example)], {
    cwd,
  });
}
