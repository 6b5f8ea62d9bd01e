/** WebAssembly memory cannot shrink, so an instance with more is not kept. */
const MOST_SPARE_BYTES = 2 ** 27;

function compile(base64: string): WebAssembly.Module | undefined {
  if (typeof WebAssembly === "undefined") return undefined;
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  return WebAssembly.validate(bytes) ? new WebAssembly.Module(bytes) : undefined;
}

/**
 * Instances of a WebAssembly kernel that a package embeds as base64. It is compiled on first use,
 * and one instance is kept, because making one takes longer than a short run.
 */
export class KernelPool<Kernel extends { memory: { buffer: ArrayBufferLike } }> {
  private compiled?: { module?: WebAssembly.Module };
  private spare?: Kernel;

  constructor(private readonly base64: string) {}

  /** The exports of an instance that nothing else uses; undefined without WebAssembly or SIMD. */
  borrow(): Kernel | undefined {
    const kernel = this.spare ?? this.create();
    this.spare = undefined;
    return kernel;
  }

  private create(): Kernel | undefined {
    const first = !this.compiled;
    const { module } = (this.compiled ??= { module: compile(this.base64) });
    try {
      return module && (new WebAssembly.Instance(module).exports as unknown as Kernel);
    } catch (error) {
      // Under `ulimit -v` Node may have no room for any instance. Later runs must not switch engines.
      if (!first || !(error instanceof RangeError)) throw error;
      this.compiled = {};
      return undefined;
    }
  }

  /** Offers an instance to the next run. */
  release(kernel: Kernel): void {
    if (kernel.memory.buffer.byteLength <= MOST_SPARE_BYTES) this.spare = kernel;
  }
}
