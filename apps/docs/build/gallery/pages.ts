import { tallyVerdicts } from "@coexist/core/internal";
import { code, paragraphs, plain, table } from "../markdown.js";
import { type GalleryFigure, pictureAddress } from "./records.js";
import { type Source, sources } from "./sources.js";
import { THUMBNAIL, thumbnailAddress } from "./thumbnails.js";

const anchorOf = ({ id }: GalleryFigure): string => id.split("/")[1];

const escaped = (text: string): string =>
  text.replaceAll("&", "&amp;").replaceAll('"', "&quot;").replaceAll("<", "&lt;");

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
  const address = pictureAddress(id);
  const rows = claims.map(({ claim, paper, measured, verdict, basis }) => [
    `<span class="verdict ${verdict}">${verdict}</span><br>${basis}`,
    ...[claim, paper, measured].map(plain),
  ]);
  return paragraphs(
    `## ${plain(title)} {#${anchorOf(figure)}}`,
    `<a href="${address}" target="_blank"><img src="${address}" alt="${escaped(title)}" width="${picture.width}" height="${picture.height}" loading="lazy"></a>`,
    plain(caption),
    rows.length > 0 && table(["Verdict and basis", "Claim", "The source", "Measured"], rows),
    command(id),
  );
}

function thumbnail(page: string, figure: GalleryFigure): string {
  const { width, height } = THUMBNAIL;
  const picture = `<img src="${thumbnailAddress(figure.id)}" alt="" width="${width}" height="${height}" loading="lazy">`;
  const verdicts = tallyVerdicts(publishedClaims([figure])) || "No published claim";
  return `<li><a href="./${page}.html#${anchorOf(figure)}">${picture}${escaped(figure.title)}</a><small>${verdicts}</small></li>`;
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
    "---\naside: false\n---",
    "# Gallery",
    `Every figure that Coexist reproduces, at the published size. ${headline(figures)} See [how to read a verdict](#verdicts).`,
    ...shelves.flatMap(({ name, source, own }) => [
      `## [${source.title}](./${name})`,
      `${source.subject}.`,
      `<ul class="thumbnails">${own.map((figure) => thumbnail(name, figure)).join("")}</ul>`,
    ]),
    "## Verdicts",
    ...READING,
    "This draws them all. Add `--quick` for a first look.",
    command("all"),
  );
  return [
    ["gallery/index.md", index],
    ...shelves.map(({ name, source, own }): [string, string] => [
      `gallery/${name}.md`,
      sourcePage(source, own),
    ]),
  ];
}
