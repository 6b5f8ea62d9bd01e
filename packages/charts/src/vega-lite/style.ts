/** Part of a Vega-Lite specification. Tests compile the whole, which checks more than types would. */
export type Spec = Record<string, unknown>;

export const FONT = "DejaVu Sans, Verdana, sans-serif";
export const NEUTRAL = "#c4c4c4";
export const INK = "#333333";
/** An arrowhead: notched, because a plain triangle points three ways. */
export const DART = "M1.4,0L-1.1,0.8L-0.5,0L-1.1,-0.8Z";

/** Okabe and Ito's colours, then Paul Tol's: both are made for colour-blind readers. */
const CATEGORY_COLOURS = [
  "#0072b2",
  "#e69f00",
  "#009e73",
  "#cc79a7",
  "#56b4e9",
  "#d55e00",
  "#332288",
  "#999933",
  "#882255",
  "#44aa99",
  "#ddcc77",
  "#117733",
  "#aa4499",
  "#88ccee",
  "#cc6677",
  "#f0e442",
  "#663333",
  "#bbcc33",
  "#ffaabb",
  "#222255",
];
export const MOST_LEGEND_ENTRIES = CATEGORY_COLOURS.length;

/** Groups that stand for absence or the remainder, and so take grey. */
const NEUTRAL_GROUPS = ["(empty)", "(none)", "(others)", "(unstable)", "(lost)", "(no verdict)"];

/** Viridis, and a blue-to-orange ramp for values on either side of a midpoint. */
export const SEQUENTIAL = [
  "#440154",
  "#472d7b",
  "#3b528b",
  "#2c728e",
  "#21918c",
  "#28ae80",
  "#5ec962",
  "#addc30",
  "#fde725",
];
export const DIVERGING = ["#b35806", "#f1a340", "#f7f7f7", "#67a9cf", "#0f5a9c"];

/** Makes a user's text safe for Vega, which keys plain objects by value, and for XML. */
export function plainText(text: string): string {
  const printable = text.replace(/\p{Cc}/gu, " ");
  return printable in Object.prototype ? `${printable}\u200b` : printable;
}

/** A scale that gives each group its colour. */
export function categoryScale(groups: readonly string[]): Spec {
  let taken = 0;
  return {
    domain: groups.map(plainText),
    range: groups.map((group) =>
      NEUTRAL_GROUPS.includes(group)
        ? NEUTRAL
        : CATEGORY_COLOURS[taken++ % CATEGORY_COLOURS.length],
    ),
  };
}

export function rampScale(ramp: readonly string[], [low, high]: readonly [number, number]): Spec {
  const top = high > low ? high : low + 1;
  return {
    type: "linear",
    domain: ramp.map((_, k) => low + ((top - low) * k) / (ramp.length - 1)),
    range: ramp,
    interpolate: "rgb",
    clamp: true,
  };
}

/** Breaks text into lines of about `width` characters, since Vega does not wrap. */
export function wrap(text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of plainText(text).split(" ")) {
    const last = lines.length - 1;
    if (last >= 0 && lines[last].length + word.length < width) lines[last] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

export function panelTitle(title: string, width: number, note?: string): Spec {
  return {
    text: wrap(title, width / 7),
    ...(note && { subtitle: wrap(note, width / 5.6) }),
    anchor: "start",
    frame: "group",
    fontSize: 12,
    subtitleFontSize: 10,
  };
}

/** Plain numbers in the everyday range, exponents beyond it. */
export const NUMBER_LABEL =
  "datum.value != 0 && (abs(datum.value) < 0.001 || abs(datum.value) >= 1e6) ? format(datum.value, '.3~e') : format(datum.value, ',.8~r')";

export const CONFIG: Spec = {
  font: FONT,
  background: "white",
  padding: 12,
  view: { stroke: null },
  concat: { spacing: 26 },
  title: { color: INK, subtitleColor: "#555555" },
  axis: {
    grid: false,
    labelColor: INK,
    titleColor: INK,
    domainColor: INK,
    tickColor: INK,
    labelFontSize: 10,
    titleFontSize: 11,
    titleFontWeight: "normal",
    titlePadding: 7,
  },
  legend: {
    labelColor: INK,
    titleColor: INK,
    labelFontSize: 11,
    titleFontSize: 11,
    titleFontWeight: "normal",
    labelLimit: 340,
    titleLimit: 260,
    symbolOpacity: 1,
    gradientThickness: 11,
    gradientLength: 150,
  },
};
