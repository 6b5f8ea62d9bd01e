#!/usr/bin/env node
import { relaunchWithinLimit } from "./machine/address-space.js";
import { explain } from "./machine/faults.js";
import { refusalOfNode } from "./machine/node-version.js";
import { guardStreams, printable } from "./terminal/messages.js";

guardStreams();

try {
  const refusal = refusalOfNode(process.versions.node);
  if (refusal) throw new Error(refusal);
  const status = await relaunchWithinLimit();
  if (status !== undefined) process.exit(status);
  await (await import("./program.js")).createProgram().parseAsync();
} catch (thrown) {
  const error = thrown as NodeJS.ErrnoException & { exitCode?: number };
  if (String(error.code).startsWith("commander.")) {
    // It has printed the help or the mistake.
    if (error.exitCode !== 0) process.exitCode = 2;
  } else {
    const words = (process.env.COEXIST_DEBUG && error.stack) || explain(error) || String(thrown);
    console.error(`Error: ${printable(words)}`);
    process.exit(error.name === "InputError" ? 2 : 1);
  }
}
