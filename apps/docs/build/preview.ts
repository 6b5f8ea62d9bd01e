// Serves the built manual to this machine alone. VitePress's own preview listens to the whole network.
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { parseArgs } from "node:util";
import sirv from "sirv";
import { builtSite } from "./site-folder.js";

const { values } = parseArgs({ options: { port: { type: "string", default: "4173" } } });
const server = createServer(sirv(builtSite, { dev: true }));
server.on("error", ({ message }) => {
  console.error(`${message}. Choose another port: npm run manual -- --port 4174`);
  process.exitCode = 1;
});
server.listen(Number(values.port), "127.0.0.1", () => {
  const { address, port } = server.address() as AddressInfo;
  console.log(`The manual is at http://${address}:${port}/`);
});
