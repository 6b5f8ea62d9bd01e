import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import type { FigureRecord } from "../folder/manifest.js";
import { figure, type Html, markup, page, table } from "../report/html.js";
import { tallyClaims } from "./claims.js";
import { figureFileName } from "./reproduce-figure.js";

function section(folder: string, record: FigureRecord): Html {
  const { id, title, caption, size, settings, claims = [], folders } = record;
  const png = join(folder, "figures", `${figureFileName(record)}.png`);
  const rows = claims.map(({ claim, paper, measured, verdict, basis = "" }) => [
    claim,
    paper,
    measured,
    markup`<span class="${verdict}">${verdict}</span>`,
    basis,
  ]);
  return markup`<h2>${id}: ${title}</h2>
<p class="aside">${size === "quick" ? "Quick" : "Published"} size${settings.length > 0 && `, with ${settings.join(", ")}`}. Tables and parameters: ${folders.join(", ")}</p>
${existsSync(png) && figure(readFileSync(png), title, caption)}
${table(["Claim", "Source", "Measured", "Verdict", "Basis"], rows)}\n`;
}

export function reproductionReport(folder: string, figures: readonly FigureRecord[]): string {
  const citations = [...new Set(figures.flatMap((record) => record.citations))];
  return page(
    "Reproduced figures",
    markup`<div class="answer"><p>${tallyClaims(figures)}</p></div>
<p class="aside">A claim holds if the runs support it by two standard errors, differs if they contradict it by three, and is otherwise unclear.</p>
${figures.map((record) => section(folder, record))}
<h2>What to cite</h2>${citations.map((citation) => markup`<p>${citation}</p>`)}`,
  );
}
