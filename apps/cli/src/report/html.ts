/** Markup that is already safe. Anything else placed in a template is escaped. */
export class Html {
  readonly markup: string;

  constructor(markup: string) {
    this.markup = markup;
  }
}

type Content = Html | string | number | false | undefined | Content[];

function toMarkup(content: Content): string {
  if (content instanceof Html) return content.markup;
  if (Array.isArray(content)) return content.map(toMarkup).join("");
  return content === false || content === undefined
    ? ""
    : String(content).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}

export function markup(parts: TemplateStringsArray, ...contents: Content[]): Html {
  return new Html(parts.reduce((whole, part, k) => whole + toMarkup(contents[k - 1]) + part));
}

/** Keeps a line from breaking at the minus of an exponent. */
export function unbroken(content: Content): Content {
  if (typeof content !== "string") return content;
  return content
    .split(/(-?[\d.]+e-\d+)/)
    .map((part, k) => (k % 2 === 1 ? markup`<span class="number">${part}</span>` : part));
}

export function table(header: readonly string[], rows: readonly Content[][]): Html {
  const body = rows.map(
    (cells) => markup`<tr>${cells.map((cell) => markup`<td>${unbroken(cell)}</td>`)}</tr>\n`,
  );
  return markup`<div class="wide" tabindex="0"><table><thead><tr>${header.map((name) => markup`<th>${name}</th>`)}</tr></thead>\n<tbody>${body}</tbody></table></div>`;
}

export function figure(png: Buffer, description: string, caption: Content): Html {
  // A PNG's width stands at byte 16. Charts are drawn at up to three times their size.
  const width = Math.round(png.readUInt32BE(16) / 2.1);
  return markup`<figure><img width="${width}" alt="${description}" src="data:image/png;base64,${png.toString("base64")}"><figcaption>${caption}</figcaption></figure>\n`;
}

const STYLE = `
body { font: 16px/1.5 system-ui, sans-serif; color: #222; background: #fff; max-width: 62rem; margin: 2rem auto; padding: 0 1rem }
h1 { line-height: 1.2; margin-bottom: 0.3rem } h2 { margin-top: 2.2rem }
.answer, .warnings { padding: 0.3rem 1rem; margin: 1rem 0; border-left: 4px solid #0072b2; background: #eef5fa; overflow-wrap: anywhere }
.warnings { border-color: #e69f00; background: #fdf5e4 } .answer p, .warnings p { margin: 0.5rem 0 }
.number { white-space: nowrap } figure { margin: 2rem 0 } img { max-width: 100%; height: auto } figcaption, .aside { color: #555; font-size: 0.9rem }
.wide { overflow-x: auto } table { border-collapse: collapse; font-size: 0.9rem; font-variant-numeric: tabular-nums }
th, td { padding: 0.25rem 0.7rem; border-bottom: 1px solid #ddd; text-align: left; vertical-align: top }
pre { background: #f5f5f5; padding: 1rem; overflow: auto; max-height: 36rem; font-size: 0.85rem }
.holds { color: #00664a } .unclear { color: #555555; font-style: italic } .differs { color: #a84300; font-weight: bold }`;

/** A whole page, which may load nothing and run nothing. */
export function page(title: string, body: Content): string {
  return markup`<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy" content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>${title}</title><style>${new Html(STYLE)}</style></head>
<body><main><h1>${title}</h1>
${body}
</main></body></html>
`.markup;
}
