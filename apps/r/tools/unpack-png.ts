// Writes a PNG's height and width as 32-bit integers, and then its pixels as RGBA, for R to draw.
import { readFileSync, writeFileSync } from "node:fs";
import { PNG } from "pngjs";

const [source, target] = process.argv.slice(2);
const { height, width, data } = PNG.sync.read(readFileSync(source));
const size = Buffer.alloc(8);
size.writeInt32LE(height, 0);
size.writeInt32LE(width, 4);
writeFileSync(target, Buffer.concat([size, data]));
