import * as bhSpatial from "@coexist/bh-spatial";
import { figures as bhFigures } from "@coexist/bh-spatial/figures";
import type { Model } from "@coexist/core";
import type { Figure } from "@coexist/core/figures";
import { dispersalNetworks } from "@coexist/dispersal-networks";
import { figures as networkFigures } from "@coexist/dispersal-networks/figures";
import { mutualism, sourceSink } from "@coexist/source-sink";
import { figures as sourceSinkFigures } from "@coexist/source-sink/figures";
import { tournamentMetapop } from "@coexist/tournament-metapop";
import { figures as tournamentFigures } from "@coexist/tournament-metapop/figures";

export const models: Model[] = [
  bhSpatial.bhSpatial,
  bhSpatial.bhLocal,
  bhSpatial.bhStochastic,
  dispersalNetworks,
  tournamentMetapop,
  sourceSink,
  mutualism,
];

export const figures: Figure[] = [
  ...bhFigures,
  ...networkFigures,
  ...tournamentFigures,
  ...sourceSinkFigures,
];
