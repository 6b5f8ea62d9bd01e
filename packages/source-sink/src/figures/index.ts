import type { Figure } from "@coexist/core/figures";

export const figures: Figure[] = [];
