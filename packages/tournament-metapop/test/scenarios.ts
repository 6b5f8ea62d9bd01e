import { type Files, type NamedMatrix, runContext, setUpModel, type Table } from "@coexist/core";
import { tournamentMetapop } from "../src/index.js";

/** Runs a short scenario in which any file holds this matrix, or these columns, or cannot be read. */
export async function runScenario(
  params: object,
  file: NamedMatrix | Error | Record<string, unknown[]> = {},
) {
  const files: Partial<Files> = {
    async matrix() {
      if (file instanceof Error) throw file;
      return file as NamedMatrix;
    },
    async table(_, fields) {
      const columns = Object.entries(file).filter(([role]) => role in fields);
      const ofType = (type: string) =>
        Object.fromEntries(columns.filter(([role]) => fields[role].type === type));
      const lines = Array.from(Object.values(file)[0].keys(), (row: number) => row + 2);
      return { lines, text: ofType("text"), numbers: ofType("number") } as Table;
    },
  };
  const warnings: string[] = [];
  const simulation = await setUpModel(
    tournamentMetapop,
    { duration: 10, colonization: 0.8, mortality: 0.1, ...params },
    { files: files as Files, warn: (message) => warnings.push(message) },
  );
  const result = simulation.run(runContext(1));
  return { ...result, species: simulation.species, tournament: result.dominance!(), warnings };
}
