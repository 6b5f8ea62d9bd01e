import { expect, onTestFinished, test, vi } from "vitest";
import { KernelPool } from "../../src/index.js";

/** A module that exports one page of memory. */
const kernel = btoa("\0asm\x01\0\0\0\x05\x03\x01\0\x01\x07\x0a\x01\x06memory\x02\0");

test("a valid module compiles, and one that the engine rejects gives undefined", () => {
  expect(new KernelPool(kernel).borrow()?.memory).toBeInstanceOf(WebAssembly.Memory);
  expect(new KernelPool(btoa("\0asm\x63\0\0\0")).borrow()).toBeUndefined();
});

test("a released instance is lent again, to one borrower, unless it has grown large", () => {
  const pool = new KernelPool<{ memory: WebAssembly.Memory }>(kernel);
  const first = pool.borrow()!;
  pool.release(first);
  expect([pool.borrow() === first, pool.borrow() === first]).toEqual([true, false]);
  first.memory.grow(2048);
  pool.release(first);
  expect(pool.borrow() === first).toBe(false);
});

test("with no room for any instance there is no kernel, but a pool that has worked throws", () => {
  const working = new KernelPool(kernel);
  working.borrow();
  const refusing = vi.spyOn(WebAssembly, "Instance").mockImplementation(function () {
    throw new RangeError("WebAssembly.Instance(): Out of memory");
  });
  onTestFinished(() => refusing.mockRestore());
  expect(new KernelPool(kernel).borrow()).toBeUndefined();
  expect(() => working.borrow()).toThrow(/Out of memory/);
});
