import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Application, Converter, ReflectionKind, type TypeDocOptions } from "typedoc";
import type { PluginOptions } from "typedoc-plugin-markdown";
import { code, paragraphs, plain, table } from "./markdown.js";
import { site, writeSiteFile } from "./site-folder.js";

interface EntryPoint {
  /** What a program imports, such as `@coexist/core/figures`. */
  specifier: string;
  page: string;
  description: string;
  declarations: string;
}

interface PackageJson {
  name: string;
  description: string;
  exports: Record<string, { types: string }>;
}

const packages = join(site, "../../packages");

function describeSubpath(folder: string, subpath: string): string {
  if (subpath === "./conformance") return "The checks that every model must pass";
  return folder === "core" ? "What figures and claims are made of" : "Its published figures";
}

export function entryPoints(): EntryPoint[] {
  return readdirSync(packages).flatMap((folder) => {
    const text = readFileSync(join(packages, folder, "package.json"), "utf8");
    const { name, description, exports } = JSON.parse(text) as PackageJson;
    const documented = Object.entries(exports).filter(([subpath]) => subpath !== "./internal");
    return documented.map(([subpath, { types }]) => ({
      specifier: name + subpath.slice(1),
      page: folder + subpath.slice(1).replace("/", "-"),
      description: subpath === "." ? description : describeSubpath(folder, subpath),
      declarations: join(packages, folder, types),
    }));
  });
}

const options: TypeDocOptions & PluginOptions = {
  plugin: ["typedoc-plugin-markdown"],
  tsconfig: join(site, "build/tsconfig.api.json"),
  out: join(site, "api"),
  router: "module",
  entryFileName: "index",
  readme: "none",
  logLevel: "Warn",
  validation: { notExported: false },
  skipErrorChecking: true,
  disableSources: true,
  excludeExternals: true,
  excludePrivate: true,
  groupOrder: ["Functions", "Classes", "Variables", "*"],
  hidePageHeader: true,
  hideBreadcrumbs: true,
  useCodeBlocks: true,
  expandParameters: true,
  sanitizeComments: true,
  // VitePress makes anchors of its own, and numbers equal ones differently.
  useHTMLAnchors: true,
  anchorPrefix: "api-",
  parametersFormat: "table",
  interfacePropertiesFormat: "table",
  classPropertiesFormat: "table",
  typeAliasPropertiesFormat: "table",
  typeDeclarationFormat: "table",
  tableColumnSettings: { hideInherited: true, hideModifiers: true, hideOverrides: true },
};

/** Writes api/: one page for each entry point of each package, from its published declarations. */
export async function writeApiReference(): Promise<void> {
  const entries = entryPoints();
  const typedoc = await Application.bootstrapWithPlugins({
    ...options,
    entryPoints: entries.map(({ declarations }) => declarations),
    pageTitleTemplates: {
      module: ({ rawName }) => entries.find(({ page }) => page === rawName)?.specifier ?? rawName,
    },
  } as typeof options);
  typedoc.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const module of project.getChildrenByKind(ReflectionKind.Module)) {
      module.name = module.name.replace("/dist", "").replace("/", "-");
    }
    // A destructured parameter has no name of its own.
    for (const parameter of project.getReflectionsByKind(ReflectionKind.Parameter)) {
      if (parameter.name === "__namedParameters") parameter.name = "fields";
    }
  });
  const project = await typedoc.convert();
  if (project) await typedoc.generateOutputs(project);
  if (!project || typedoc.logger.hasErrors()) throw new Error("the API reference has errors");
  const rows = entries.map(({ specifier, page, description }) => [
    `[${code(specifier)}](./${page})`,
    plain(description),
  ]);
  const introduction =
    "Every name that the packages export. [The library](/guide/library) shows them at work.";
  writeSiteFile(
    "api/index.md",
    paragraphs("# API reference", introduction, table(["Import", "What it holds"], rows)),
  );
}
