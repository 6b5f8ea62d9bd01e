import { InputError, isInputError, type Path, type Scenario } from "@coexist/core";
import { Document, isMap, isNode, isScalar, isSeq, LineCounter, parseAllDocuments } from "yaml";
import { requireModestSize } from "./modest-size.js";
import { isSameKey, valuesWithNames } from "./names-as-typed.js";
import { checkScenario } from "./scenario-schema.js";

const MOST_CHARACTERS = 20_000_000;

/** A scenario together with the text that it came from. */
export interface ScenarioSource<Contents = Scenario> {
  scenario: Contents;
  /** Puts the file, the line and the key in front of an `InputError`. Others pass unchanged. */
  locate(error: unknown): unknown;
}

/** The offset of the deepest part of `path` that the document has. */
function offsetOf(document: Document, path: Path): number | undefined {
  let node: unknown = document.contents;
  let offset: number | undefined;
  for (const key of path) {
    const pair = isMap(node)
      ? node.items.find((item) => isScalar(item.key) && String(item.key.value) === key)
      : undefined;
    node = pair ? pair.value : isSeq(node) && typeof key === "number" ? node.items[key] : undefined;
    const marker = pair?.key ?? node;
    if (!isNode(marker)) break;
    offset = marker.range?.[0];
  }
  return offset;
}

/** Writes a path as the user would: a species by its name, any other position from 1. */
function spellPath(root: unknown, path: Path): string {
  let node = root as Record<string | number, unknown> | undefined;
  const keys = path.map((key) => {
    node = node?.[key] as typeof node;
    if (typeof key === "string") return key;
    return typeof node?.name === "string" && node.name !== "" ? node.name : key + 1;
  });
  return (keys.length > 1 && keys[0] === "params" ? keys.slice(1) : keys).join(".");
}

/** A source for a scenario that was not read from text; `label` stands for the file's name. */
export function scenarioSource<Contents = Scenario>(
  value: unknown,
  label: string,
  lineOf?: (path: Path) => number | undefined,
  check: (value: unknown) => Contents = checkScenario as (value: unknown) => Contents,
): ScenarioSource<Contents> {
  const locate = (error: unknown): unknown => {
    if (!isInputError(error)) return error;
    const path = error.path ?? [];
    const line = lineOf?.(path);
    const key = path.length > 0 ? `${spellPath(value, path)}: ` : "";
    return new InputError(`${label}${line ? `, line ${line}` : ""}: ${key}${error.detail}`);
  };
  try {
    requireModestSize(value);
    return { scenario: check(value), locate };
  } catch (error) {
    throw locate(error);
  }
}

/**
 * Reads a scenario from YAML or JSON. `file` is the name to use in messages. With a `check` of its
 * own, it reads another kind of file, such as a fit.
 */
export function parseScenario<Contents = Scenario>(
  text: string,
  file: string = "scenario",
  check?: (value: unknown) => Contents,
): ScenarioSource<Contents> {
  if (text.length > MOST_CHARACTERS) {
    throw new InputError(
      `${file} is longer than the limit of 20 MB; move large data to a file and name it with { file }`,
    );
  }
  const lineCounter = new LineCounter();
  // Text pasted from a page or a word processor is often indented with no-break spaces.
  const plain = text.replace(/(?<=^[ \u00a0-]*|:)\u00a0/gm, " ");
  const documents = parseAllDocuments(plain, {
    lineCounter,
    uniqueKeys: isSameKey,
    merge: true,
    prettyErrors: false,
    logLevel: "silent",
  });
  // A line of --- or ... with nothing beyond it does no harm.
  const [document = new Document(), second] = documents.filter(
    ({ contents, errors }) => errors.length > 0 || !isScalar(contents) || contents.source !== "",
  );
  const [fault] = document.errors;
  if (fault) {
    const fix =
      fault.code === "DUPLICATE_KEY"
        ? "keep one of the two"
        : /^\s*```/m.test(plain)
          ? "remove the lines of ``` that were pasted with it"
          : /^\s*\/\//m.test(plain)
            ? "a comment starts with #, not //"
            : "check the indentation, colons, brackets and quotes there";
    throw new InputError(
      `${file}, line ${lineCounter.linePos(fault.pos[0]).line}: not valid YAML or JSON (${fault.message}); ${fix}`,
    );
  }
  if (second && isMap(document.contents)) {
    throw new InputError(
      `${file}, line ${lineCounter.linePos(second.range[0]).line}: a second YAML document begins here, but a file holds one scenario; remove the line of --- or ... to join the two, or move the second to a file of its own`,
    );
  }
  let value: unknown;
  try {
    value = valuesWithNames(document);
  } catch (error) {
    if (isInputError(error)) throw new InputError(`${file}: ${error.detail}`);
    throw new InputError(
      `${file}: ${(error as Error).message}; define each alias before its use, and nest fewer`,
    );
  }
  if (typeof value !== "object" || value === null || Array.isArray(value)) {
    throw new InputError(
      `${file} is not a scenario: it needs the keys "model" and "params". "coexist init MODEL" writes one`,
    );
  }
  const lineOf = (path: Path): number | undefined => {
    const offset = offsetOf(document, path);
    return offset === undefined ? undefined : lineCounter.linePos(offset).line;
  };
  return scenarioSource(value, file, lineOf, check);
}
