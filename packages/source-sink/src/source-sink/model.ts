import {
  defineModel,
  diversityColumns,
  type Files,
  type MatrixFile,
  type Model,
  type NamedMatrix,
  partitionDiversity,
  resolveSpecies,
} from "@coexist/core";
import type * as z from "zod";
import { citation } from "../citation.js";
import { readSpace } from "../space/read-space.js";
import { runPatches } from "../space/run-patches.js";
import { competitionSystem } from "./dynamics.js";
import { examples } from "./examples.js";
import { communitiesOf, invasionRates } from "./invasion.js";
import { type GivenCompetition, listsMatrices, metacommunityOf } from "./metacommunity.js";
import { parameters, ranges, traits } from "./parameters.js";

async function readCompetition(
  given: z.output<typeof parameters>["competition"],
  files: Files,
): Promise<GivenCompetition> {
  const read = async (matrix: number[][] | MatrixFile): Promise<NamedMatrix> =>
    Array.isArray(matrix) ? { rows: matrix } : files.matrix(matrix);
  if (Array.isArray(given) && listsMatrices(given)) return Promise.all(given.map(read));
  return given && read(given);
}

/** Lotka-Volterra competition in patches that dispersal links. */
export const sourceSink: Model = defineModel({
  id: "source-sink",
  title: "Lotka-Volterra competition in patches linked by dispersal",
  citation,
  time: "continuous",
  labels: { time: "Time", abundance: "Mean abundance in a patch" },
  parameters,
  examples,
  columns: { runs: diversityColumns },
  analyses: ["invasion", "assembly"],
  async setUp(given, context) {
    const { landscape, params } = await readSpace(given, ranges, "outgoing", context);
    const competition = await readCompetition(params.competition, context.files);
    const matrices = [competition ?? []].flat();
    const names = matrices.find((matrix) => matrix.names)?.names;
    const count = params.species ?? names?.length ?? matrices[0]?.rows.length;
    const species = await resolveSpecies({ ...params, species: count }, traits, context, names);
    if (!landscape.mixing.sends.includes(1)) context.ignored("dispersal", "no patch has a link");
    const community = metacommunityOf(landscape, species, competition);
    return {
      species: species.map(({ name }) => name),
      duration: params.duration,
      threshold: params.threshold,
      run(run) {
        const result = runPatches(competitionSystem(community), params, run);
        return { ...result, runColumns: partitionDiversity(result.patchState().abundance) };
      },
      communities: () => communitiesOf(community),
      analyse: ({ warn }, wanted) =>
        wanted.includes("invasion") ? { invasion: invasionRates(community, warn) } : {},
    };
  },
});
