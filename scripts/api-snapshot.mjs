// Compares a built package's exported types with its snapshots in api/. With --update, rewrites
// them. Run from the package's folder.
import { mkdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";

const update = process.argv.includes("--update");
/** @type {{ name: string, exports: Record<string, { types: string }> }} */
const { name, exports } = JSON.parse(readFileSync("package.json", "utf8"));
const silent = { default: { logLevel: ExtractorLogLevel.None } };
mkdirSync("api", { recursive: true });

for (const [entry, { types }] of Object.entries(exports)) {
  const reportFileName = entry === "." ? "index" : entry.slice(2);
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve("package.json"),
    configObject: {
      projectFolder: resolve("."),
      mainEntryPointFilePath: resolve(types),
      newlineKind: "lf",
      compiler: {
        overrideTsconfig: {
          files: [resolve(types)],
          compilerOptions: { module: "nodenext", target: "es2023", types: [], skipLibCheck: true },
        },
      },
      apiReport: {
        enabled: true,
        reportFileName,
        reportFolder: resolve("api"),
        reportTempFolder: resolve("node_modules/.api"),
        includeForgottenExports: true,
      },
      messages: {
        compilerMessageReporting: silent,
        extractorMessageReporting: silent,
        tsdocMessageReporting: silent,
      },
    },
  });
  const { apiReportChanged } = Extractor.invoke(config, {
    localBuild: update,
    messageCallback: (message) => (message.handled = true),
  });
  if (apiReportChanged && !update) {
    console.error(
      `The exports of ${name} differ from api/${reportFileName}.api.md. Exports are permanent: if this change only adds to them, run "pnpm api:update" and commit the result.`,
    );
    process.exitCode = 1;
  }
}
