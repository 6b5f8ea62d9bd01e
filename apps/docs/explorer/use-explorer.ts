import { onUnmounted, type Ref, shallowRef } from "vue";
import type { DroppedFiles } from "./settings/file-slots.js";
import type { ModelCard } from "./settings/model-card.js";
import type { Params, Settings } from "./settings/params.js";
import { isEnormous } from "./sharing/run-size.js";
import { useAddress } from "./sharing/use-address.js";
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
  change(changes: Partial<Settings>): void;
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

  function start(): void {
    clearTimeout(allowance);
    held.value = undefined;
    run.start({ scenario: settings.value, dropped: dropped.value });
  }

  function hold(reason: string): void {
    clearTimeout(allowance);
    run.clear();
    held.value = reason;
  }

  function change(changes: Partial<Settings>): void {
    const entries = Object.entries({ ...settings.value, ...changes });
    settings.value = Object.fromEntries(
      entries.filter(([, value]) => value !== undefined),
    ) as Settings;
    if (held.value !== TOO_LARGE || !isEnormous(settings.value, card.schema)) start();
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
