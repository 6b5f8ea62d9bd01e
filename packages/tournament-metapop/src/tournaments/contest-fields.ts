import { type Field, InputError, type Path, type TableFile } from "@coexist/core";

const layouts = [
  ["a", "b", "aWins", "bWins", "draws"],
  ["winner", "loser", "draws", "count"],
  ["a", "b", "winner", "draws", "count"],
] as const;

export const contestRoles = [...new Set(layouts.flat())];

export const LAYOUTS =
  "name either a, b, aWins, bWins and perhaps draws, or winner and loser, or a, b and winner";

const drawWords = ["draw", "tie", "ties", "tied", "deadlock", "stalemate", "standoff", "undecided"];

/** Whether a cell says that nobody won. */
export function saysDraw(cell: string): boolean {
  return [...drawWords, "draws", "drawn", "neither", "stand-off"].includes(cell.toLowerCase());
}

const side = (letter: string, place: number): Field => ({
  type: "text",
  aliases: [`species${letter}`, `species${place}`, `sp${letter}`, `sp${place}`],
});

/** The columns of the layouts that hold all that the user named. */
export function contestFields({ columns = {} }: TableFile, path: Path): Record<string, Field> {
  const named = contestRoles.filter((role) => columns[role] !== undefined);
  const open: readonly (readonly string[])[] = layouts.filter((roles: readonly string[]) =>
    named.every((role) => roles.includes(role)),
  );
  if (open.length === 0)
    throw new InputError(`mixes two layouts; ${LAYOUTS}`, [...path, "columns"]);
  const mayHaveWinners = open.some((roles) => roles.includes("winner"));
  const fields: Record<string, Field> = {
    a: side("A", 1),
    b: side("B", 2),
    aWins: { type: "number" },
    bWins: { type: "number" },
    winner: { type: "text" },
    loser: { type: "text" },
    // Beside counts of wins, draws may be left out on purpose; beside a winner they would be wins.
    draws: mayHaveWinners
      ? {
          type: "number",
          flag: true,
          aliases: ["draw", "tie", "ties", "tied"],
          fallback: { effect: "no contest counts as a draw", words: drawWords, content: "flags" },
        }
      : { type: "number", fallback: { effect: "draws are left out", words: drawWords } },
    count: {
      type: "number",
      fallback: {
        effect: "each row is one contest",
        words: ["n", "freq", "times", "wins", "weight", "number", "num", "contests", "bouts"],
        beside: "winner",
      },
    },
  };
  const isRequired = (role: string): boolean =>
    role !== "draws" && role !== "count" && open.every((roles) => roles.includes(role));
  return Object.fromEntries(
    Object.entries(fields)
      .filter(([role]) => open.some((roles) => roles.includes(role)))
      .map(([role, field]) => [role, { ...field, required: isRequired(role) }]),
  );
}
