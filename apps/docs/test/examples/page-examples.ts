export interface Example {
  line: number;
  /** The fence's language, or `include` for a scenario file that the page shows. */
  language: string;
  /** The block's text, or the included file's path from the manual's folder. */
  text: string;
  /** From a fence such as ```yaml [name.yaml]. */
  name?: string;
  /** From ```yaml [end of name.yaml]: the block is added to that file. */
  appends?: boolean;
}

const FENCE = /^(\s*)(`{3,}|~{3,})\s*([\w-]*)(.*)$/;
const EXCUSE = /^\s*<!-- not run: \S.* -->\s*$/;
const INCLUDE = /^\s*<<< @\/(\S+?\.ya?ml)(?![\w.])/;

/** A page's blocks in order, but for those that a `<!-- not run: reason -->` precedes. */
export function pageExamples(markdown: string): Example[] {
  const lines = markdown.split(/\r?\n/);
  const examples: Example[] = [];
  let isExcused = false;
  for (let at = 0; at < lines.length; at++) {
    const [, indent, fence, language, rest] = FENCE.exec(lines[at]) ?? [];
    const [, included] = INCLUDE.exec(lines[at]) ?? [];
    if (included && !isExcused)
      examples.push({ line: at + 1, language: "include", text: included });
    if (fence) {
      const end = lines.findIndex((line, index) => index > at && line.trim() === fence);
      if (end < 0) throw new Error(`the block on line ${at + 1} is not closed`);
      const text = lines
        .slice(at + 1, end)
        .map((line) => `${line.slice(indent.length)}\n`)
        .join("");
      const [, endOf, name] = /\[(end of )?([\w./-]+\.\w+)\]/.exec(rest) ?? [];
      const appends = endOf ? true : undefined;
      if (!isExcused) examples.push({ line: at + 1, language, text, name, appends });
      at = end;
    }
    if (lines[at].trim() !== "") isExcused = EXCUSE.test(lines[at]);
  }
  return examples;
}
