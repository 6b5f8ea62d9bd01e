import { filesBelow, site } from "../build/site-folder.js";

/** The path of each page of the manual, without its ending. */
export const pages = filesBelow(site, ".md")
  .filter((path) => !/^(dist|generated|test)\/|^(README|CHANGELOG)\.md$/.test(path))
  .map((path) => path.replace(/\.md$/, ""));
