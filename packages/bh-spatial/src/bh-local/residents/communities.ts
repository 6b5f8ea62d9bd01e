import type { Communities, Residents } from "@coexist/core";
import { constantYears } from "../../years/years.js";
import type { Community } from "../community.js";
import { type Equilibrium, equilibriaOf } from "./equilibrium.js";
import { facilitated, settle } from "./settle.js";

function residentsAt(
  community: Community,
  species: readonly number[],
  found: Equilibrium,
): Residents {
  const mayOvershoot = species.some((i) => community.competition.curves[i].overcompensates);
  if (mayOvershoot && found.response() === "overshoot") {
    // Members that swing around their equilibrium still hold together, and an invader meets the swings.
    const cycling = settle(constantYears(community), species, found.seeds);
    if (!cycling.unsettled && cycling.members.length === species.length)
      return { ...cycling, degenerate: found.degenerate, stability: () => "neutral" };
  }
  return {
    members: [...species],
    degenerate: found.degenerate,
    stability() {
      const response = found.response();
      return response === "overshoot" ? "unstable" : response;
    },
    growthWhenRare(invader) {
      const growthRate = found.growthRate(invader);
      return Number.isNaN(growthRate) ? facilitated : { growthRate };
    },
  };
}

/** Any set of the species, in years that are all alike. Identical plants have linear equilibria. */
export function communitiesOf(community: Community): Communities {
  const years = constantYears(community);
  const settled: Communities = { settle: (species) => settle(years, species) };
  if (community.competition.varies) return settled;
  const equilibriumOf = equilibriaOf(community);
  return {
    ...settled,
    equilibrium(species) {
      const found = equilibriumOf(species);
      return found && residentsAt(community, species, found);
    },
  };
}
