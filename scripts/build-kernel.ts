// Compiles a package's assembly/kernel.ts and embeds it in src/kernel.generated.ts, so that users
// need no compiler and no asset loader. Run from the package's folder.
import { writeFileSync } from "node:fs";
import asc from "assemblyscript/asc";

const flags = ["-O3", "--enable", "simd", "--runtime", "stub", "--noAssert", "--use", "abort="];
let binary: Uint8Array | undefined;
const { error } = await asc.main(["assembly/kernel.ts", "--outFile", "kernel.wasm", ...flags], {
  stderr: process.stderr,
  writeFile(_name, contents) {
    if (typeof contents !== "string") binary = contents;
  },
});
if (error || !binary) throw error ?? new Error("the compiler wrote no kernel");
const base64 = Buffer.from(binary).toString("base64");
writeFileSync("src/kernel.generated.ts", `export const kernelBase64: string = "${base64}";\n`);
