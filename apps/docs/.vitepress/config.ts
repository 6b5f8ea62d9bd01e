import { defineConfig } from "vitepress";
import { forNarrowScreens } from "./narrow-screens.js";
import { sidebar } from "./sidebar.js";

export default defineConfig({
  title: "Coexist",
  description: "Which competing species persist in a landscape, under what conditions, and why",
  lang: "en-GB",
  head: [["link", { rel: "icon", type: "image/svg+xml", href: "/logo.svg" }]],
  outDir: "dist",
  srcExclude: ["generated/**", "test/**", "dist/**", "README.md", "CHANGELOG.md"],
  // Prefetching would fetch an explorer for every page that links to one.
  router: { prefetchLinks: false },
  markdown: {
    math: true,
    config: forNarrowScreens,
    theme: { light: "github-light-high-contrast", dark: "github-dark-high-contrast" },
  },
  transformPageData({ relativePath, frontmatter }) {
    if (relativePath.startsWith("api/")) frontmatter.outline = [2, 3];
  },
  themeConfig: {
    logo: { src: "/logo.svg", alt: "" },
    nav: [
      { text: "Guide", link: "/guide/tutorial", activeMatch: "^/guide/" },
      { text: "Explore", link: "/explore/bh-spatial", activeMatch: "^/explore/" },
      { text: "Gallery", link: "/gallery/", activeMatch: "^/gallery/" },
      { text: "API", link: "/api/", activeMatch: "^/api/" },
    ],
    sidebar,
    search: { provider: "local" },
  },
  vite: {
    worker: { format: "es" },
    build: {
      target: "es2022",
      // Vega is one large chunk, which a worker loads only when a figure is wanted.
      chunkSizeWarningLimit: 1500,
      // Rollup remarks on comments inside zod, which are not ours to mend.
      rollupOptions: {
        onwarn: (warning, warn) => warning.code !== "INVALID_ANNOTATION" && warn(warning),
      },
    },
  },
});
