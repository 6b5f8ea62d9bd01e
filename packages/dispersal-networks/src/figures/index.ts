import type { Figure } from "@coexist/core/figures";
import { zhang2021 } from "./zhang2021/index.js";

/** The figures of Zhang et al. (2021), as scenarios, charts and claims. */
export const figures: Figure[] = zhang2021;
