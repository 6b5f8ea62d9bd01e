const [IMPORTS, FUNCTIONS, MEMORY] = [2, 3, 5];
const SHARED_WITH_MAXIMUM = 3;
export const MOST_PAGES: number = 2 ** 16;

/** A whole number in WebAssembly's base 128, and the place after it. */
function readNumber(bytes: Uint8Array, at: number): [value: number, end: number] {
  let value = 0;
  for (let scale = 1; ; scale *= 128) {
    value += scale * (bytes[at] & 127);
    if (bytes[at++] < 128) return [value, at];
  }
}

const written = (value: number): number[] =>
  value < 128 ? [value] : [128 | (value % 128), ...written(Math.floor(value / 128))];
const named = (name: string): number[] => [name.length, ...new TextEncoder().encode(name)];

/**
 * A module that has a memory and no imports, changed to import a shared memory as env.memory. So a
 * package embeds one kernel, and a browser never meets shared memory.
 */
export function withSharedMemory(module: Uint8Array): {
  bytes: Uint8Array<ArrayBuffer>;
  pages: number;
} {
  const sections: { id: number; whole: Uint8Array; body: number }[] = [];
  for (let at = 8; at < module.length;) {
    const [length, body] = readNumber(module, at + 1);
    sections.push({ id: module[at], whole: module.subarray(at, body + length), body });
    at = body + length;
  }
  const own = sections.find(({ id }) => id === MEMORY);
  if (!own || sections.some(({ id }) => id === IMPORTS))
    throw new Error("a kernel must have a memory of its own, and import nothing");
  const [pages] = readNumber(module, own.body + 2);
  const limits = [SHARED_WITH_MAXIMUM, ...written(pages), ...written(MOST_PAGES)];
  const imported = [1, ...named("env"), ...named("memory"), 2, ...limits];
  const changed = sections.flatMap(({ id, whole }) => [
    ...(id === FUNCTIONS ? [IMPORTS, imported.length, ...imported] : []),
    ...(id === MEMORY ? [] : whole),
  ]);
  return { bytes: Uint8Array.from([...module.subarray(0, 8), ...changed]), pages };
}
