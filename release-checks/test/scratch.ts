import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { afterAll } from "vitest";

export const repository = resolve(import.meta.dirname, "../..");
export const packages = readdirSync(join(repository, "packages"));
export const tool = (name: string) => join(repository, "node_modules/.bin", name);
export const readJson = (...path: string[]) => JSON.parse(readFileSync(join(...path), "utf8"));

/** A maker of empty folders outside the checkout, all removed when the file's tests end. */
export function scratchFolders() {
  const root = mkdtempSync(join(tmpdir(), "coexist-release-"));
  afterAll(() => rmSync(root, { recursive: true, force: true }));
  return () => mkdtempSync(join(root, "in-"));
}

// A user's shell has none of the variables that npm, pnpm and turbo set for a script, nor our modules.
const own =
  /^(npm_(package|lifecycle|command|execpath|config_(user_agent|local_prefix|verify|.*frozen))|pnpm_|turbo_(?!telemetry)|node_path$|init_cwd$)/i;
const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !own.test(name)));

// An install from git builds its own clone, whose tasks hash as this checkout's do.
env.TURBO_CACHE_DIR = join(repository, ".turbo/cache");

export function run(cwd: string, command: string, ...args: string[]): Promise<string> {
  return new Promise((done, fail) => {
    execFile(command, args, { cwd, env, maxBuffer: 1e8 }, (error, stdout) =>
      error ? fail(new Error(`${error.message}\n${stdout}`)) : done(stdout),
    );
  });
}

export async function pack(folder: string, into: string): Promise<string> {
  await run(join(repository, folder), "pnpm", "pack", "--out", join(into, "package.tgz"));
  return join(into, "package.tgz");
}

/** Installs into an empty project. Returns its packages, each with where it came from. */
export async function install(
  folder: string,
  ...specifiers: string[]
): Promise<Record<string, string | undefined>> {
  writeFileSync(join(folder, "package.json"), "{}\n");
  await run(folder, "npm", "install", "--prefer-offline", "--no-audit", "--no-fund", ...specifiers);
  const entries = Object.entries<{ resolved?: string }>(
    readJson(folder, "package-lock.json").packages,
  ).slice(1);
  return Object.fromEntries(
    entries.map(([path, { resolved }]) => [path.replace(/^.*node_modules\//, ""), resolved]),
  );
}

/** Makes an empty folder a git repository of the tree as it stands, committed or not. */
export async function copyTree(folder: string): Promise<string> {
  const git = (...words: string[]) => run(folder, "git", ...words);
  const author = ["-c", "user.name=test", "-c", "user.email=test@example.invalid"];
  await git("init", "--initial-branch=main");
  await git("--work-tree", repository, "add", "--all");
  await git(...author, "commit", "--message=Copy");
  await git("reset", "--hard");
  return folder;
}
