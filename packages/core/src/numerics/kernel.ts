/**
 * Compiles a WebAssembly kernel that a package embeds as base64. Returns undefined where the
 * engine lacks WebAssembly or SIMD, so that the caller can fall back on its readable version.
 */
export function compileKernel(base64: string): WebAssembly.Module | undefined {
  if (typeof WebAssembly === "undefined") return undefined;
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return WebAssembly.validate(bytes) ? new WebAssembly.Module(bytes) : undefined;
}
