// Stands in for @resvg/resvg-js, which is native, with the same renderer built for WebAssembly.
import { readFileSync } from "node:fs";
import { setFlagsFromString } from "node:v8";
import { initWasm, Resvg as Renderer, type ResvgRenderOptions } from "@resvg/resvg-wasm";

// Left to itself, V8 spends longer optimizing the renderer than a report spends drawing.
setFlagsFromString("--wasm-tiering-budget=1000000000");
await initWasm(readFileSync(new URL("resvg.wasm", import.meta.url)));

type Options = Omit<ResvgRenderOptions, "font"> & { font: { fontFiles: string[] } };

export class Resvg {
  constructor(
    private readonly svg: string,
    private readonly options: Options,
  ) {}

  render(): { asPng(): Buffer } {
    const { fontFiles, ...font } = this.options.font;
    const fontBuffers = fontFiles.map((file) => readFileSync(file));
    const renderer = new Renderer(this.svg, { ...this.options, font: { ...font, fontBuffers } });
    const image = renderer.render();
    const png = Buffer.from(image.asPng());
    image.free();
    renderer.free();
    return { asPng: () => png };
  }
}
