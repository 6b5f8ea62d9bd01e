import { limits } from "@coexist/core";
import type { Notes } from "./reading.js";
import { adviceOnFormat } from "./unread-formats.js";

/** What a file is by its first bytes, whatever its name says. */
export function fileKind(bytes: Uint8Array, notes: Notes): "tiff" | "zip" | "text" {
  if (bytes.length === 0) throw notes.fault("is empty; check that it was saved or copied whole");
  notes.requireWithin(bytes.length, limits.fileBytes, "bytes");
  const start = String.fromCharCode(...bytes.subarray(0, 1024));
  if (/^(II[*+]\0|MM\0[*+])/.test(start)) return "tiff";
  if (start.startsWith("PK\x03\x04")) return "zip";
  const advice = adviceOnFormat(start, notes.file);
  if (advice) throw notes.fault(advice);
  return "text";
}
