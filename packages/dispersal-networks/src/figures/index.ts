import type { Figure } from "@coexist/core/figures";
import { fig1 } from "./zhang2021/fig1.js";
import { fig2 } from "./zhang2021/fig2.js";
import { fig3 } from "./zhang2021/fig3.js";
import { fig4 } from "./zhang2021/fig4.js";
import { fig5 } from "./zhang2021/fig5.js";
import { figS2 } from "./zhang2021/fig-s2.js";
import { figS5 } from "./zhang2021/fig-s5.js";
import { figS21 } from "./zhang2021/fig-s21.js";
import { figS23 } from "./zhang2021/fig-s23.js";

/** The figures of Zhang et al. (2021), each with the paper's claims as checks. */
export const figures: Figure[] = [fig1, fig2, fig3, fig4, fig5, figS2, figS5, figS21, figS23];
