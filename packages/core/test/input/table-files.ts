import type { Files, Table } from "../../src/index.js";

/** `Files` in which every table has these columns, with its first row on line 2. */
export function tableFiles(numbers: Table["numbers"], names?: string[]) {
  const requests: unknown[] = [];
  const lines = (names ?? Object.values(numbers)[0]!).map((_, row) => row + 2);
  const table: Files["table"] = async (request) => {
    requests.push(structuredClone(request));
    return { lines, text: { name: names }, numbers };
  };
  return { files: { table } as Files, requests };
}
