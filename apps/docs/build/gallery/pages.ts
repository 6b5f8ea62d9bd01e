import { code, paragraphs, plain, table } from "../markdown.js";
import { type GalleryFigure, pictureAddress } from "./records.js";
import { type Source, sources } from "./sources.js";

const anchorOf = ({ id }: GalleryFigure): string => id.split("/")[1];

function tally(figures: GalleryFigure[]): string {
  const claims = figures.flatMap((figure) => figure.claims);
  return `${claims.filter(({ verdict }) => verdict === "holds").length} of ${claims.length}`;
}

function command(what: string): string {
  return `<!-- not run: the published size is slow -->\n\n\`\`\`sh\ncoexist reproduce ${what}\n\`\`\``;
}

function figureSection(figure: GalleryFigure): string {
  const { id, title, caption, claims, picture } = figure;
  const alternative = title.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  const address = pictureAddress(id);
  const rows = claims.map(({ claim, paper, measured, verdict }) => [
    `<span class="verdict ${verdict}">${verdict}</span>`,
    ...[claim, paper, measured].map(plain),
  ]);
  return paragraphs(
    `## ${plain(title)} {#${anchorOf(figure)}}`,
    `<a href="${address}" target="_blank"><img src="${address}" alt="${alternative}" width="${picture.width}" height="${picture.height}" loading="lazy"></a>`,
    plain(caption),
    rows.length > 0 && table(["Verdict", "Claim", "The source", "Measured"], rows),
    command(id),
  );
}

function sourcePage({ title, subject, models }: Source, figures: GalleryFigure[]): string {
  const links = models.map(
    (id) => `${code(id)} ([equations and departures](/models/${id}), [explorer](/explore/${id}))`,
  );
  return paragraphs(
    "---\npageClass: gallery-page\n---",
    `# ${title}`,
    `${subject}. At the published size, ${tally(figures)} claims hold. Computed with ${links.join(" and ")}.`,
    ...[...new Set(figures.flatMap(({ citations }) => citations))].map(
      (text) => `> ${plain(text)}`,
    ),
    ...figures.map(figureSection),
  );
}

/** The gallery's index and one page for each source, by their paths. */
export function galleryPages(figures: GalleryFigure[]): [path: string, page: string][] {
  const shelves = Object.entries(sources).map(([name, source]) => ({
    name,
    source,
    own: figures.filter(({ id }) => id.startsWith(`${name}/`)),
  }));
  const index = paragraphs(
    "# Gallery",
    `Every figure that Coexist reproduces, at the published size. Each claim is a check on the computed tables; ${tally(figures)} hold. Where one differs, the model's page says why. Add \`--quick\` for a first look.`,
    command("all"),
    ...shelves.flatMap(({ name, source, own }) => [
      `## [${source.title}](./${name})`,
      `${source.subject}.`,
      table(
        ["Figure", "Shows", "Claims that hold"],
        own.map((figure) => [
          `[${code(figure.id)}](./${name}#${anchorOf(figure)})`,
          plain(figure.title),
          tally([figure]),
        ]),
      ),
    ]),
  );
  return [
    ["gallery/index.md", index],
    ...shelves.map(({ name, source, own }): [string, string] => [
      `gallery/${name}.md`,
      sourcePage(source, own),
    ]),
  ];
}
