import type { DefaultTheme } from "vitepress";
import { sources } from "../build/gallery/sources.js";

const models = {
  "bh-spatial": "Plants on a map",
  "bh-local": "Plants in one patch",
  "bh-stochastic": "Plants and chance",
  "dispersal-networks": "Dispersal networks",
  "tournament-metapop": "Tournaments",
  "source-sink": "Sources and sinks",
  mutualism: "Mutualism",
};

const guide = {
  tutorial: "Five-minute tutorial",
  scenarios: "Scenarios",
  "your-data": "Your own data",
  "field-counts": "From field counts",
  landscapes: "Real landscapes",
  years: "Good years and bad",
  "why-they-coexist": "Why they coexist",
  assembly: "Who ends up together",
  reports: "Read and style a report",
  "large-experiments": "Large experiments",
  r: "Use it from R",
  library: "The library",
  "your-own-model": "A model of your own",
};

const reference = {
  "command-line": "Command line",
  "input-files": "Input files",
  output: "Output",
  fitting: "Fitting",
  validation: "Validation and speed",
  limits: "Limits",
};

const gallery = Object.fromEntries(
  Object.entries(sources).map(([name, { title }]) => [name, title]),
);

function pages(folder: string, titles: Record<string, string>): DefaultTheme.SidebarItem[] {
  return Object.entries(titles).map(([name, text]) => ({ text, link: `/${folder}/${name}` }));
}

export const sidebar: DefaultTheme.SidebarItem[] = [
  { text: "Guide", items: pages("guide", guide) },
  { text: "Explore", items: pages("explore", { ...models, fit: "From field counts" }) },
  { text: "Models", items: pages("models", models) },
  { text: "Gallery", items: pages("gallery", { "": "All figures", ...gallery }) },
  { text: "Reference", items: [...pages("reference", reference), { text: "API", link: "/api/" }] },
];
