import { tallyVerdicts } from "@coexist/core/internal";
import { code, paragraphs, plain, table } from "../markdown.js";
import { type GalleryFigure, pictureAddress } from "./records.js";
import { type Source, sources } from "./sources.js";

const anchorOf = ({ id }: GalleryFigure): string => id.split("/")[1];

const publishedClaims = (figures: GalleryFigure[]): GalleryFigure["claims"] =>
  figures.flatMap(({ claims }) => claims.filter(({ basis }) => basis === "source"));

/** Counts the source's own claims alone. */
function headline(figures: GalleryFigure[]): string {
  const claims = publishedClaims(figures);
  return claims.length > 0
    ? `Of ${claims.length} published claims, ${tallyVerdicts(claims)}.`
    : "Every check here tests functions that we chose, so none counts for or against the source.";
}

const READING = [
  "Each claim is a check on the computed tables. Errors are between replicates, and with few of them the bounds are Student's, or Wilson's for a share.",
  table(
    ["Verdict", "Means"],
    [
      [
        "`holds`",
        'The runs support it by two standard errors, in every case that it covers. "No change" must lie within the margin that the claim states',
      ],
      ["`unclear`", "Sampling error cannot decide"],
      [
        "`differs`",
        "The runs contradict it by three standard errors, in at least one case. The model's page says more",
      ],
    ],
  ),
  table(
    ["Basis", "Means"],
    [
      ["`source`", "The source states it, and it could fail here. Only these are counted"],
      ["`construction`", "The equations or the set-up make it true"],
      [
        "`ours`",
        "Our own statement or functions, or a second reading where the source leaves a choice open",
      ],
    ],
  ),
];

function command(what: string): string {
  return `<!-- not run: the published size is slow -->\n\n\`\`\`sh\ncoexist reproduce ${what}\n\`\`\``;
}

function figureSection(figure: GalleryFigure): string {
  const { id, title, caption, claims, picture } = figure;
  const alternative = title.replaceAll("&", "&amp;").replaceAll('"', "&quot;");
  const address = pictureAddress(id);
  const rows = claims.map(({ claim, paper, measured, verdict, basis }) => [
    `<span class="verdict ${verdict}">${verdict}</span><br>${basis}`,
    ...[claim, paper, measured].map(plain),
  ]);
  return paragraphs(
    `## ${plain(title)} {#${anchorOf(figure)}}`,
    `<a href="${address}" target="_blank"><img src="${address}" alt="${alternative}" width="${picture.width}" height="${picture.height}" loading="lazy"></a>`,
    plain(caption),
    rows.length > 0 && table(["Verdict and basis", "Claim", "The source", "Measured"], rows),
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
    `${subject}. ${headline(figures)} Computed with ${links.join(" and ")}.`,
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
    `Every figure that Coexist reproduces, at the published size. ${headline(figures)} Add \`--quick\` for a first look.`,
    command("all"),
    ...READING,
    ...shelves.flatMap(({ name, source, own }) => [
      `## [${source.title}](./${name})`,
      `${source.subject}.`,
      table(
        ["Figure", "Shows", "Published claims"],
        own.map((figure) => [
          `[${code(figure.id)}](./${name}#${anchorOf(figure)})`,
          plain(figure.title),
          tallyVerdicts(publishedClaims([figure])) || "none",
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
