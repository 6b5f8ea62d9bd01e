import type { MarkdownRenderer } from "vitepress";

type Token = ReturnType<MarkdownRenderer["parse"]>[number];

/** Up to this many columns, a table fits a phone by wrapping. */
const MOST_COLUMNS = 2;

/** Gives each cell of a wide table its heading, so that a phone can show each row as a card. */
function labelCells(tokens: Token[]): void {
  let headings: string[] = [];
  let column = 0;
  tokens.forEach((token, at) => {
    if (token.type === "table_open") headings = [];
    if (token.type === "tr_open") column = 0;
    if (token.type === "th_open") {
      const parts = tokens[at + 1].children ?? [];
      headings.push(parts.map(({ content }) => content).join(""));
    }
    if (token.type === "td_open" && headings.length > MOST_COLUMNS)
      token.attrSet("data-heading", headings[column++]);
  });
}

/** Lets tables and equations fit a phone. The theme's narrow-screens.css does the rest. */
export function forNarrowScreens(markdown: MarkdownRenderer): void {
  markdown.core.ruler.push("label-cells", ({ tokens }) => labelCells(tokens));
  const { rules } = markdown.renderer;
  const typeset = rules.math_block;
  if (!typeset) return;
  // Equations that share a line, apart by \qquad, are typeset one by one, so that they can wrap.
  rules.math_block = (tokens, at, ...rest) => {
    const { content } = tokens[at];
    const parts = content.split("\\qquad");
    const isWhole = (part: string): boolean =>
      part.split("\\begin").length === part.split("\\end").length;
    if (parts.length < 2 || !parts.every(isWhole)) return typeset(tokens, at, ...rest);
    const each = parts.map((part) =>
      typeset([{ ...tokens[at], content: part } as Token], 0, ...rest),
    );
    return `<div class="equations">${each.join("")}</div>`;
  };
}
