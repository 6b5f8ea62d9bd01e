/** Why this version of Node will not do, if so. It needs `zlib.crc32` and a WebAssembly flag. */
export function refusalOfNode(version: string): string | undefined {
  const [major, minor] = version.split(".").map(Number);
  if (major > 22 || (major === 22 && minor >= 2) || (major === 20 && minor >= 19)) return undefined;
  return `Coexist needs Node 20.19 or a later 20, or 22.2 or later, and this is ${version}; get one from https://nodejs.org`;
}
