import * as z from "zod";
import type { Grid } from "../space/grid.js";
import type { Network } from "../space/network.js";

/** Options that every `{ file }` takes. */
export interface FileOptions {
  file: string;
  sheet?: string | number;
  encoding?: string;
  delimiter?: string;
  decimal?: "." | ",";
  header?: boolean;
}

/** Keeps the rows in which each named column has the given value, or one of a list. */
export type RowFilter = Record<string, string | number | boolean | (string | number)[]>;

/** Which column, by name or by position from 1, plays each role. */
export type ColumnChoice<Role extends string = string> = { [R in Role]?: string | number };

export interface GridFile extends FileOptions {
  band?: number;
  rescale?: [number, number];
  noData?: number | number[];
  rowNames?: boolean;
  /** The quality for each land-cover code, or a table of them. False: the values are no codes. */
  classes?: Record<number, number | null> | TableFile | string | false;
  layout?: "rows" | "points";
  degrees?: boolean;
}

export interface TableFile extends FileOptions {
  columns?: ColumnChoice;
  where?: RowFilter;
}

export interface MatrixFile extends TableFile {
  columns?: ColumnChoice<"row" | "column" | "value">;
  transpose?: boolean;
  negate?: boolean;
  /** Values that replace the file's, once `alignMatrix` has put it in the order of the species. */
  overrides?: { cell: string; value: number }[];
}

export interface NetworkFile extends TableFile {
  columns?: ColumnChoice<"source" | "target" | "weight">;
  directed?: boolean;
  layout?: "edges" | "adjacency";
  /** True: the numbers are lengths, which become `weight`, also where they are 0. False: they are not. */
  distances?: boolean;
}

/** A square matrix. If it has names, rows and columns are both in their order. */
export interface NamedMatrix<Cell = number> {
  names?: string[];
  /** A cell that a file leaves empty is NaN. */
  rows: Cell[][];
}

/** What a model wants from one column of a table. */
export interface Field {
  type: "text" | "number";
  required?: boolean;
  /** Other headers under which the column is found when `columns` does not name it. */
  aliases?: readonly string[];
  /** Headers that count only as written here, such as `K`. */
  symbols?: readonly string[];
  /** For numbers: yes, no, T and F are read too, as 1 and 0. */
  flag?: boolean;
  /** What happens without the column. The user is told of it if an unused column could be this one. */
  fallback?: {
    /** A clause: "germination is 1". */
    effect: string;
    /** Words that mark such a header, beside the role's own. One of four letters or more may be a stem. */
    words?: readonly string[];
    /** Cells that mark such a column, whatever its header. */
    content?: "ids" | "flags" | "amounts";
    /** Another role, without which this one is not missed. */
    beside?: string;
  };
}

/** The rows of a table that pass `where`, with one entry in `text` or `numbers` for each role found. */
export interface Table {
  /** The line of the file that each row came from. */
  lines: number[];
  /** An empty or NA cell is "". */
  text: Partial<Record<string, string[]>>;
  /** An empty or NA cell is NaN. */
  numbers: Partial<Record<string, number[]>>;
  /** The names of the columns, in place of any rows, if no field was asked for. */
  header?: string[];
}

/**
 * How a model gets at the user's files without knowing their formats. Equal requests return the
 * same object, which must not be changed and can serve as the key of a `WeakMap`.
 */
export interface Files {
  grid(request: GridFile): Promise<Grid>;
  matrix(request: MatrixFile): Promise<NamedMatrix>;
  network(request: NetworkFile): Promise<Network>;
  table(request: TableFile, fields: Record<string, Field>): Promise<Table>;
}

type Shape<T> = { [Key in keyof Required<T>]: z.ZodType<T[Key], T[Key]> };
type OptionalShape<T> = { [Key in keyof Required<T>]: z.ZodOptional<z.ZodType<Required<T>[Key]>> };

const nameOrPosition = z.union([z.string(), z.int().min(1)]);

const fileShape: Shape<Pick<FileOptions, "file">> & OptionalShape<Omit<FileOptions, "file">> = {
  file: z.string().min(1).describe("Path, relative to the scenario file"),
  sheet: nameOrPosition.optional().describe("Sheet of an xlsx file: its name, or its place from 1"),
  encoding: z.string().optional().describe("Text encoding, such as windows-1250"),
  delimiter: z.string().min(1).optional().describe("What separates the columns"),
  decimal: z.enum([".", ","]).optional().describe("The decimal mark"),
  header: z.boolean().optional().describe("Whether the first row holds column names"),
};

const textOrNumber = z.union([z.string(), z.number()]);

/** The keys of a `{ file }` that names a table, to spread into a schema. */
export function tableFileShape<const Role extends string>(
  roles: readonly Role[],
): typeof fileShape & OptionalShape<{ columns: ColumnChoice<Role>; where: RowFilter }> {
  const columns = Object.fromEntries(roles.map((role) => [role, nameOrPosition.optional()]));
  return {
    ...fileShape,
    columns: (z.strictObject(columns) as z.ZodType as z.ZodType<ColumnChoice<Role>>)
      .optional()
      .describe("Which column, by name or by place from 1, holds what"),
    where: z
      .record(z.string(), z.union([textOrNumber, z.boolean(), z.array(textOrNumber)]))
      .optional()
      .describe("Keeps the rows in which these columns have these values"),
  };
}

export const gridFileSchema: z.ZodType<GridFile> = z.strictObject({
  ...fileShape,
  band: z.int().min(1).optional().describe("Band of a GeoTIFF, or column of values, from 1"),
  rescale: z
    .tuple([z.number(), z.number()])
    .optional()
    .describe("[a, b] maps the lowest value to a and the highest to b"),
  noData: z
    .union([z.number(), z.array(z.number()).max(100)])
    .optional()
    .describe("The value, or a list of all values, that mark a cell without data"),
  classes: z
    .union([
      z.record(
        z.string().regex(/^-?\d+(\.\d+)?$/),
        z.number("give a number, or null for no habitat").nullable(),
        {
          error: ({ code }) =>
            code === "invalid_key"
              ? "give numbers as codes, or a table as { file, columns, where }"
              : undefined,
        },
      ),
      z.strictObject(tableFileShape(["code", "quality"])),
      z.string().min(1),
      z.literal(false, "give each code its quality, as in { 11: null, 41: 8 }"),
    ])
    .optional()
    .describe(
      "Quality for each land-cover code (null for no habitat), or a table of code and quality",
    ),
  layout: z
    .enum(["rows", "points"])
    .optional()
    .describe("Whether a line of a table is a row of the map, or the x, y and value of one cell"),
  degrees: z.boolean().optional().describe("Whether the coordinates are longitude and latitude"),
  rowNames: z.boolean().optional().describe("Whether the first column holds row names"),
});

const matrixFileShape = {
  ...tableFileShape(["row", "column", "value"]),
  transpose: z.boolean().optional().describe("Swaps rows and columns"),
  negate: z
    .boolean()
    .optional()
    .describe("Changes every sign, where competition is written negative"),
  overrides: z
    .array(z.strictObject({ cell: z.string(), value: z.number() }))
    .optional()
    .describe("Values that replace the file's, each for a cell written as ROW.COLUMN"),
};

/** A `{ file }` that names a matrix. A model may `extend` it with options of its own. */
export const matrixFileSchema: z.ZodObject<typeof matrixFileShape, z.core.$strict> =
  z.strictObject(matrixFileShape);

export const networkOptionsShape = {
  directed: z.boolean().optional().describe("Whether a link leads one way only"),
  layout: z.enum(["edges", "adjacency"]).optional().describe("How a delimited file is laid out"),
};

export const networkFileSchema: z.ZodType<NetworkFile> = z.strictObject({
  ...tableFileShape(["source", "target", "weight"]),
  ...networkOptionsShape,
  distances: z
    .literal(false, 'add "kind: distance", and a radius or a decay')
    .optional()
    .describe("Confirms that weights which look like distances are weights"),
});
