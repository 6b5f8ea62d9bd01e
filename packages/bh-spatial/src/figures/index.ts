import type { Figure } from "@coexist/core/figures";
import { chen2020 } from "./chen2020/index.js";
import { hart2016 } from "./hart2016/index.js";

/** The figures of Chen et al. (2020) and Hart et al. (2016), as scenarios, charts and claims. */
export const figures: Figure[] = [...chen2020, ...hart2016];
