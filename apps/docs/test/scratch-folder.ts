import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { delimiter, dirname, join } from "node:path";
import { site } from "../build/site-folder.js";

const commandLine = join(site, "../cli/dist/coexist.js");

/** A folder to run things in, with `coexist` on the PATH. */
export class ScratchFolder {
  private readonly root = mkdtempSync(join(tmpdir(), "coexist-manual-"));
  readonly path = join(this.root, "work");

  constructor() {
    for (const folder of ["work", "bin"]) mkdirSync(join(this.root, folder));
    const launcher = `#!/bin/sh\nexec "${process.execPath}" "${commandLine}" "$@"\n`;
    writeFileSync(join(this.root, "bin/coexist"), launcher, { mode: 0o755 });
  }

  write(name: string, contents: string | Uint8Array): void {
    mkdirSync(dirname(join(this.path, name)), { recursive: true });
    writeFileSync(join(this.path, name), contents);
  }

  read(name: string): string {
    return readFileSync(join(this.path, name), "utf8");
  }

  /** Gives what the program prints, and rejects with it if the program fails. */
  run(program: string, ...args: string[]): Promise<string> {
    const env = { ...process.env, PATH: join(this.root, "bin") + delimiter + process.env.PATH };
    return new Promise((resolve, reject) => {
      const options = { cwd: this.path, env, maxBuffer: 1e8 };
      execFile(program, args, options, (error, stdout) =>
        error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
      ).stdin?.end();
    });
  }

  remove(): void {
    rmSync(this.root, { recursive: true, force: true });
  }
}

export async function inScratchFolder<T>(work: (folder: ScratchFolder) => Promise<T>): Promise<T> {
  const folder = new ScratchFolder();
  try {
    return await work(folder);
  } finally {
    folder.remove();
  }
}
