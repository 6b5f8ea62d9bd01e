import { citeFigures, type Figure } from "@coexist/core/figures";
import { fig1 } from "./fig1.js";
import { fig2 } from "./fig2.js";
import { fig3 } from "./fig3.js";
import { fig4 } from "./fig4.js";
import { fig5 } from "./fig5.js";
import { figS2 } from "./fig-s2.js";
import { figS5 } from "./fig-s5.js";
import { figS21 } from "./fig-s21.js";
import { figS23 } from "./fig-s23.js";
import { shared } from "./shared.js";

/** The figures of Zhang et al. (2021). */
export const zhang2021: Figure[] = citeFigures("Zhang et al. 2021", [
  fig1,
  fig2,
  fig3,
  fig4,
  fig5,
  figS2,
  figS5,
  figS21,
  figS23,
  shared,
]);
