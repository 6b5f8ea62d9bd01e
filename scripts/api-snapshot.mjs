// Compares each built package's exported types with the snapshots in its api/ folder. With
// --update, rewrites them.
import { mkdirSync, readdirSync, readFileSync } from "node:fs";
import { resolve } from "node:path";
import { Extractor, ExtractorConfig, ExtractorLogLevel } from "@microsoft/api-extractor";

const update = process.argv.includes("--update");
const silent = { default: { logLevel: ExtractorLogLevel.None } };

/**
 * @param {string} folder
 * @returns {void}
 */
function checkPackage(folder) {
  /** @type {{ name: string, exports: Record<string, { types: string }> }} */
  const { name, exports } = JSON.parse(readFileSync(resolve(folder, "package.json"), "utf8"));
  mkdirSync(resolve(folder, "api"), { recursive: true });

  for (const [entry, { types }] of Object.entries(exports)) {
    if (entry === "./internal") continue;
    const reportFileName = entry === "." ? "index" : entry.slice(2);
    const config = ExtractorConfig.prepare({
      configObjectFullPath: undefined,
      packageJsonFullPath: resolve(folder, "package.json"),
      configObject: {
        projectFolder: folder,
        mainEntryPointFilePath: resolve(folder, types),
        newlineKind: "lf",
        compiler: {
          overrideTsconfig: {
            files: [resolve(folder, types)],
            compilerOptions: {
              module: "nodenext",
              target: "es2023",
              types: [],
              skipLibCheck: true,
            },
          },
        },
        apiReport: {
          enabled: true,
          reportFileName,
          reportFolder: resolve(folder, "api"),
          reportTempFolder: resolve(folder, "node_modules/.api"),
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
}

for (const name of readdirSync("packages")) checkPackage(resolve("packages", name));
