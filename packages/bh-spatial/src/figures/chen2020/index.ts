import { citeFigures, type Figure } from "@coexist/core/figures";
import { figS10 } from "./fig-s10.js";
import { figS8 } from "./fig-s8.js";
import { fig1 } from "./fig1.js";
import { fig2 } from "./fig2.js";
import { fig3 } from "./fig3.js";
import { fig4 } from "./fig4.js";
import { robustness } from "./robustness.js";

export const chen2020: Figure[] = citeFigures("Chen et al. 2020", [
  fig1,
  fig2,
  fig3,
  fig4,
  figS8,
  figS10,
  robustness,
]);
