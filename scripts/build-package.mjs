// Builds the package in the current folder. Plain JavaScript, because a TypeScript loader would
// spend longer on reading the compilers than they take to run.
import { spawnSync } from "node:child_process";
import { existsSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";

/**
 * Embeds the kernel in the source as base64, so that users need no compiler and no asset loader.
 * @returns {Promise<void>}
 */
async function buildKernel() {
  const { default: asc } = await import("assemblyscript/asc");
  const flags = ["-O3", "--enable", "simd", "--runtime", "stub", "--noAssert", "--use", "abort="];
  let base64 = "";
  const { error } = await asc.main(["assembly/kernel.ts", "--outFile", "kernel.wasm", ...flags], {
    stderr: process.stderr,
    writeFile(_name, contents) {
      if (typeof contents !== "string") base64 = Buffer.from(contents).toString("base64");
    },
  });
  if (error || !base64) throw error ?? new Error("the compiler wrote no kernel");
  writeFileSync("src/kernel.generated.ts", `export const kernelBase64: string = "${base64}";\n`);
}

if (existsSync("assembly/kernel.ts")) await buildKernel();
rmSync("dist", { recursive: true, force: true });
const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
process.exit(spawnSync(process.execPath, [tsc], { stdio: "inherit" }).status ?? 1);
