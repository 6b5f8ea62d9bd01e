import { spawn } from "node:child_process";
import { once } from "node:events";
import { expect, onTestFinished, test } from "vitest";
import { site } from "../build/site-folder.js";

test("the manual is served on loopback alone", async () => {
  const words = ["--import", "tsx", "build/preview.ts", "--port", "0"];
  const server = spawn(process.execPath, words, { cwd: site });
  onTestFinished(() => void server.kill());
  // It prints the address that the system bound.
  expect(String(await once(server.stdout, "data"))).toMatch(/http:\/\/127\.0\.0\.1:\d+\//);
});
