import { defineModel, type Model } from "@coexist/core";
import { citation } from "../citation.js";
import { readSpace } from "../space/read-space.js";
import { runPatches } from "../space/run-patches.js";
import { examples } from "./examples.js";
import { rescueRate } from "./invasion.js";
import { localitiesOf, reconstructedRules } from "./localities.js";
import { parameters, ranges } from "./parameters.js";

/** A plant and its obligate pollinator, in localities between which the pollinator moves. */
export const mutualism: Model = defineModel({
  id: "mutualism",
  title: "A plant and its pollinator: the Allee effect, and rescue by dispersal",
  citation: `${citation}. The slides give the general form; the functions are Coexist's reconstruction`,
  time: "continuous",
  labels: { time: "Time", abundance: "Share of sites" },
  parameters,
  examples,
  analyses: ["invasion"],
  cooperative: true,
  async setUp(given, context) {
    const { landscape, params } = await readSpace(given, ranges, "incoming", context);
    if (!landscape.mixing.sends.includes(1)) {
      for (const key of ["dispersal", "emigrants"]) context.ignored(key, "no patch has a link");
    }
    const localities = localitiesOf(
      reconstructedRules(params, landscape),
      landscape,
      params.initial,
    );
    return {
      species: ["plant", "pair"],
      duration: params.duration,
      threshold: params.threshold,
      run: (run) => runPatches(localities, params, run),
      analyse({ warn }, wanted) {
        if (!wanted.includes("invasion")) return {};
        const growthRate = rescueRate(localities, warn);
        return { invasion: [{ growthRate }, { growthRate }] };
      },
    };
  },
});
