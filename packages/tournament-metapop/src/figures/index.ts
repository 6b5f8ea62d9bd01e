import type { Figure } from "@coexist/core/figures";
import { fig1 } from "./li2020/fig1.js";
import { fig2 } from "./li2020/fig2.js";
import { fig3 } from "./li2020/fig3.js";
import { fig4 } from "./li2020/fig4.js";

/** The figures of Li et al. (2020), with their claims. */
export const figures: Figure[] = [fig1, fig2, fig3, fig4];
