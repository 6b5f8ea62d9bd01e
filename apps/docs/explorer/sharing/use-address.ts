import { onMounted, onUnmounted, type Ref, watch } from "vue";
import type { Settings } from "../settings/params.js";
import { fromFragment, toFragment } from "./address.js";

/** Safari refuses more than 100 changes of address in 30 seconds. */
const SETTLING_MS = 350;

interface Visitor {
  /** The address has no settings. */
  onNone(): void;
  onSettings(settings: Settings): void;
  onDamaged(message: string): void;
}

/** Keeps the settings in the address, and reads them from it. Returns a way to get the link. */
export function useAddress(settings: Ref<Settings>, visitor: Visitor): () => string {
  let timer: ReturnType<typeof setTimeout> | undefined;

  function read(event?: Event): void {
    try {
      const found = fromFragment(location.hash, settings.value.model);
      if (found) visitor.onSettings(found);
      else if (!event) visitor.onNone();
    } catch (error) {
      visitor.onDamaged((error as Error).message);
    }
  }

  function write(): string {
    clearTimeout(timer);
    history.replaceState(history.state, "", toFragment(settings.value));
    return location.href;
  }

  watch(settings, () => {
    clearTimeout(timer);
    // The reader may leave, or paste another link, before the time is up.
    const address = location.href;
    timer = setTimeout(() => location.href === address && write(), SETTLING_MS);
  });
  onMounted(() => {
    read();
    addEventListener("hashchange", read);
  });
  onUnmounted(() => {
    clearTimeout(timer);
    removeEventListener("hashchange", read);
  });
  return write;
}
