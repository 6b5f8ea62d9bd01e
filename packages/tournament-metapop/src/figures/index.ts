import type { Figure } from "@coexist/core/figures";
import { li2020 } from "./li2020/index.js";

/** The figures of Li et al. (2020), as scenarios, charts and claims. */
export const figures: Figure[] = li2020;
