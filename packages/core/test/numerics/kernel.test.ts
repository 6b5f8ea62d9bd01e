import { expect, test } from "vitest";
import { compileKernel } from "../../src/index.js";

test("a valid module compiles, and one that the engine rejects gives undefined", () => {
  expect(compileKernel(btoa("\0asm\x01\0\0\0"))).toBeInstanceOf(WebAssembly.Module);
  expect(compileKernel(btoa("\0asm\x63\0\0\0"))).toBeUndefined();
});
