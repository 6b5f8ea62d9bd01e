import type { PatchState, RunPortrait } from "@coexist/core";
import { type Scene, sceneOf } from "./scene.js";

const MOST_FRAMES = 400;
/** Abundances in all frames together: 24 MB. */
const MOST_VALUES = 6e6;

export interface Frame {
  time: number;
  /** Each species' mean over the patches. */
  abundance: number[];
  /** The abundance of each species in the scene's first patch, then in its second, and so on. */
  patches?: Float32Array;
}

/** One run, ready to be played. */
export interface Film extends Pick<RunPortrait, "spells"> {
  species: string[];
  frames: Frame[];
  scene?: Scene;
  /** The greatest total of all species in one patch, at any time. */
  fullest: number;
}

/** Keeps evenly spaced frames of a run: fewer of them, the more populations there are to show. */
export class Camera {
  private readonly frames: Frame[] = [];
  private scene?: Scene;
  private fullest: number = 0;
  private lastSlot: number = -1;

  /** `share` is how much of the run's time has gone. */
  see(
    share: number,
    time: number,
    abundance: ArrayLike<number>,
    patchState?: () => PatchState,
  ): void {
    if (patchState) this.scene ??= sceneOf(patchState().space, abundance.length);
    const values = abundance.length * (this.scene?.patches.length ?? 1);
    const slot = Math.floor(share * Math.min(MOST_FRAMES, Math.ceil(MOST_VALUES / values)) + 1e-9);
    if (slot === this.lastSlot) return;
    this.lastSlot = slot;
    const patches = patchState && this.expose(patchState());
    this.frames.push({ time, abundance: Array.from(abundance), patches });
  }

  finish(species: string[], spells?: Film["spells"]): Film | undefined {
    const { frames, scene, fullest } = this;
    return frames.length > 0 ? { species, frames, scene, fullest, spells } : undefined;
  }

  private expose({ abundance }: PatchState): Float32Array {
    const shown = this.scene?.patches ?? [];
    const values = new Float32Array(shown.length * abundance.length);
    let at = 0;
    for (const patch of shown) {
      let total = 0;
      for (const species of abundance) total += values[at++] = species[patch];
      if (total > this.fullest) this.fullest = total;
    }
    return values;
  }
}
