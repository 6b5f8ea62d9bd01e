import { isRecord, type Settings } from "../settings/params.js";

const PREFIX = "#settings=";
const MOST_CHARACTERS = 500_000;
const MOST_DEPTH = 16;

/** Settings as the fragment of an address, which a browser does not send to the server. */
export function toFragment(settings: Settings): string {
  const bytes = new TextEncoder().encode(JSON.stringify(settings));
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return PREFIX + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function isShallow(value: unknown, depth: number = MOST_DEPTH): boolean {
  if (typeof value !== "object" || value === null) return true;
  return depth > 0 && Object.values(value).every((inner) => isShallow(inner, depth - 1));
}

function decode(text: string): unknown {
  try {
    const binary = atob(text.replaceAll("-", "+").replaceAll("_", "/"));
    return JSON.parse(new TextDecoder().decode(Uint8Array.from(binary, (c) => c.charCodeAt(0))));
  } catch {
    return undefined;
  }
}

/** Undefined for an ordinary anchor. Checks what the page itself reads; the model checks the rest. */
export function fromFragment(fragment: string, model: string): Settings | undefined {
  if (!fragment.startsWith(PREFIX)) return undefined;
  if (fragment.length > MOST_CHARACTERS) {
    throw new Error("This link is too long to open; share the scenario as a file");
  }
  const found = decode(fragment.slice(PREFIX.length));
  const isWhole =
    isRecord(found) &&
    isRecord(found.params) &&
    isShallow(found) &&
    [found.seed, found.replicates ?? 1].every((value) => typeof value === "number") &&
    [found.analyses, found.record].every((list) => Array.isArray(list ?? []));
  if (!isWhole || found.model !== model || "sweep" in found || "sample" in found) {
    throw new Error("This link is cut short, or is not for this explorer; ask for it again");
  }
  return found as unknown as Settings;
}
