import { meadowTables } from "@coexist/fitting/internal";
import { openFiles } from "../worker/open-files.js";

/** A table of the reader's, with the names of its columns. */
export interface OpenTable {
  file: File;
  header: string[];
}

export interface Tables<Table = OpenTable> {
  plots: Table;
  rates?: Table;
}

async function open(file: File): Promise<OpenTable> {
  const { files } = openFiles({ [file.name]: file });
  const { header = [] } = await files.table({ file: file.name }, {});
  return { file, header: [...new Set(header)].filter(Boolean) };
}

/** Finds the columns of the given tables, or else of the invented ones. */
export async function openTables({ plots, rates }: Partial<Tables<File>>): Promise<Tables> {
  if (!plots) {
    const example = meadowTables();
    plots = new File([example.plots], "plots.csv");
    rates ??= new File([example.rates], "rates.csv");
  }
  if (rates?.name === plots.name) rates = new File([rates], `rates-${rates.name}`);
  return { plots: await open(plots), rates: rates && (await open(rates)) };
}
