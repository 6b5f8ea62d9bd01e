import { computed, onUnmounted, type Ref, shallowRef } from "vue";

const FILM_MS = 10_000;
const LONGEST_FRAME_MS = 150;

export interface Playback {
  /** From 0. At the end it stays at the end when the film is replaced. */
  frame: Ref<number>;
  isPlaying: Ref<boolean>;
  play(): void;
  pause(): void;
  /** Pauses and moves on one frame; from the last, to the first. */
  step(): void;
}

/** A playhead for a film of `length()` frames. */
export function usePlayback(length: () => number, loops: boolean = false): Playback {
  const share = shallowRef(1);
  const isPlaying = shallowRef(false);
  const frame = computed({
    get: () => Math.round(share.value * (length() - 1)),
    set: (position) => (share.value = position / (length() - 1) || 0),
  });
  let request = 0;

  function pause(): void {
    cancelAnimationFrame(request);
    isPlaying.value = false;
  }

  function play(): void {
    pause();
    if (share.value >= 1) share.value = 0;
    isPlaying.value = true;
    let before: number | undefined;
    const advance = (now: number): void => {
      // A hidden tab gets no frames, and should carry on from where it was.
      const elapsed = Math.min(now - (before ?? now), LONGEST_FRAME_MS);
      before = now;
      share.value = Math.min(
        1,
        share.value + elapsed / Math.min(FILM_MS, length() * LONGEST_FRAME_MS),
      );
      if (share.value < 1) request = requestAnimationFrame(advance);
      else if (loops) play();
      else pause();
    };
    request = requestAnimationFrame(advance);
  }

  function step(): void {
    pause();
    frame.value = (frame.value + 1) % length();
  }

  onUnmounted(pause);
  return { frame, isPlaying, play, pause, step };
}
