import { limits } from "@coexist/core";
import { paragraphs, table } from "./markdown.js";

const meanings: Record<keyof typeof limits, string> = {
  gridCells: "Cells in a grid",
  patches: "Patches in a network",
  links: "Links in a network",
  species: "Species",
  populations: "Species times patches or grid cells, in one run",
  runs: "Runs in one experiment",
  steps: "Steps, or units of time, in one run",
  fileBytes: "Bytes in an input file",
};

export function limitsTable(): string {
  const rows = Object.entries(limits).map(([name, most]) => [
    meanings[name as keyof typeof limits],
    most.toLocaleString("en-US"),
  ]);
  return paragraphs(table(["What", "At most"], rows));
}
