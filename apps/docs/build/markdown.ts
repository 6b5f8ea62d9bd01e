/** Text that neither Markdown, TeX nor Vue will read anything into. */
export function plain(text: string): string {
  return text
    .replace(/\s+/g, " ")
    .replace(/{(?={)/g, "{\u200b")
    .replace(/[\\`*_[\]{}<>|$&~]/g, "\\$&");
}

export function code(text: string): string {
  return `\`${text.replaceAll("|", "\\|")}\``;
}

export function table(header: string[], rows: string[][]): string {
  const lines = [header, header.map(() => "---"), ...rows];
  return lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n");
}

export function paragraphs(...blocks: (string | false)[]): string {
  return `${blocks.filter(Boolean).join("\n\n")}\n`;
}
