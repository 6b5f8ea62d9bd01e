import { citeFigures, type Figure } from "@coexist/core/figures";
import { fig1 } from "./fig1.js";
import { fig2 } from "./fig2.js";
import { fig3 } from "./fig3.js";
import { fig4 } from "./fig4.js";
import { mechanisms } from "./mechanisms.js";
import { noise } from "./noise.js";

/** The figures of Li et al. (2020). */
export const li2020: Figure[] = citeFigures("Li et al. 2020", [
  fig1,
  fig2,
  fig3,
  fig4,
  mechanisms,
  noise,
]);
