import { citeFigures, type Figure } from "@coexist/core/figures";
import { fig1 } from "./fig1.js";
import { fig2 } from "./fig2.js";
import { fig3 } from "./fig3.js";
import { fig4 } from "./fig4.js";
import { fig5 } from "./fig5.js";
import { otherModels } from "./other-models.js";

/** The figures of Hart et al. (2016). */
export const hart2016: Figure[] = citeFigures("Hart et al. 2016", [
  fig1,
  fig2,
  fig3,
  fig4,
  fig5,
  otherModels,
]);
