export interface Source {
  title: string;
  subject: string;
  models: string[];
}

/** By the first part of their figures' ids. */
export const sources: Record<string, Source> = {
  chen2020: {
    title: "Chen et al. 2020",
    subject: "Individual variation in a varied landscape",
    models: ["bh-spatial"],
  },
  hart2016: {
    title: "Hart et al. 2016",
    subject: "Individual variation in one patch",
    models: ["bh-local", "bh-stochastic"],
  },
  zhang2021: {
    title: "Zhang et al. 2021",
    subject: "Shared and separate dispersal networks",
    models: ["dispersal-networks"],
  },
  li2020: {
    title: "Li et al. 2020",
    subject: "Intransitive competition and habitat loss",
    models: ["tournament-metapop"],
  },
  "source-sink": {
    title: "Sources and sinks",
    subject: "Competition in patches linked by dispersal",
    models: ["source-sink"],
  },
  mutualism: {
    title: "Mutualism",
    subject: "A plant, its pollinator and rescue by dispersal",
    models: ["mutualism"],
  },
};
