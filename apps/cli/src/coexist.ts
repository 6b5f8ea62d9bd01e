#!/usr/bin/env node
import { CommanderError } from "commander";
import { createProgram } from "./program.js";
import { printable } from "./terminal/messages.js";

const systemFaults: Record<string, string> = {
  ENOSPC:
    "The disk is full. Free some space and run the same command: it continues where it stopped.",
  EDQUOT:
    "The disk quota is used up. Free some space and run the same command: it continues where it stopped.",
  EFBIG:
    "A file has reached the largest size allowed here. Raise the limit and run the same command: it continues where it stopped.",
};

// `coexist models | head` is not an error.
process.stdout.on("error", () => {});

try {
  await createProgram().parseAsync();
} catch (thrown) {
  if (thrown instanceof CommanderError) process.exit(thrown.exitCode === 0 ? 0 : 2);
  const error = thrown as NodeJS.ErrnoException;
  const explanation = systemFaults[error.code ?? ""] ?? error.message ?? String(thrown);
  console.error(
    `Error: ${printable(process.env.COEXIST_DEBUG ? (error.stack ?? explanation) : explanation)}`,
  );
  process.exit(error.name === "InputError" ? 2 : 1);
}
