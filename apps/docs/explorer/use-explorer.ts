import { onUnmounted, type Ref, shallowRef, watch } from "vue";
import type { DroppedFiles } from "./settings/file-slots.js";
import type { ModelCard } from "./settings/model-card.js";
import type { Params, Settings } from "./settings/params.js";
import { isEnormous } from "./sharing/run-size.js";
import { useAddress } from "./sharing/use-address.js";
import type { Slide } from "./worker/nearest-accepted.js";
import { type Task, useTask } from "./worker/use-task.js";

/** A link can also make a small run slow, as with very fast rates. It gets this long. */
const LINK_ALLOWANCE_MS = 20_000;
const TOO_LARGE = "This link asks for a very large run, which may take much time and memory.";
const TOO_SLOW = "The run that this link asks for is slow, and was stopped.";

export interface Explorer {
  settings: Ref<Settings>;
  /** The parameters as a preset, a link or a file last gave them. */
  origin: Ref<Params>;
  dropped: Ref<DroppedFiles>;
  run: Task<"run">;
  /** Why nothing runs until the reader asks. */
  held: Ref<string | undefined>;
  start(): void;
  /** With `slide`, a value that the model refuses gives way to the nearest that it accepts. */
  change(changes: Partial<Settings>, slide?: Slide): void;
  /** Starts afresh from other settings. */
  open(settings: Settings): void;
  link(): string;
}

/** An explorer's settings, kept in the address and run whenever they change. */
export function useExplorer(card: ModelCard): Explorer {
  const origin = shallowRef(card.examples[0].params);
  const settings = shallowRef<Settings>({ model: card.id, seed: 1, params: origin.value });
  const dropped = shallowRef<DroppedFiles>({});
  const held = shallowRef<string>();
  const run = useTask("run");
  let allowance: ReturnType<typeof setTimeout> | undefined;

  // The run has already used these values.
  watch(
    () => run.output?.rested,
    (rested) => {
      if (rested && run.state === "done")
        settings.value = { ...settings.value, params: rested.params };
    },
  );

  function start(slide?: Slide): void {
    clearTimeout(allowance);
    held.value = undefined;
    run.start({ scenario: settings.value, dropped: dropped.value, slide });
  }

  function hold(reason: string): void {
    clearTimeout(allowance);
    run.clear();
    held.value = reason;
  }

  function change(changes: Partial<Settings>, slide?: Slide): void {
    const entries = Object.entries({ ...settings.value, ...changes });
    settings.value = Object.fromEntries(
      entries.filter(([, value]) => value !== undefined),
    ) as Settings;
    if (held.value !== TOO_LARGE || !isEnormous(settings.value, card.schema)) start(slide);
  }

  function open(next: Settings): void {
    origin.value = next.params;
    settings.value = next;
    change({});
  }

  function follow(linked: Settings): void {
    hold(TOO_LARGE);
    open(linked);
    allowance = setTimeout(() => run.state === "running" && hold(TOO_SLOW), LINK_ALLOWANCE_MS);
  }

  const link = useAddress(settings, {
    onNone: start,
    onSettings: follow,
    onDamaged: (message) => hold(`${message}.`),
  });
  onUnmounted(() => clearTimeout(allowance));
  return { settings, origin, dropped, run, held, start, change, open, link };
}
