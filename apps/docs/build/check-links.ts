import { brokenLinks } from "./broken-links.js";
import { builtSite } from "./site-folder.js";

const faults = brokenLinks(builtSite);
for (const fault of faults) console.error(`Broken link in ${fault}`);
if (faults.length > 0) process.exitCode = 1;
