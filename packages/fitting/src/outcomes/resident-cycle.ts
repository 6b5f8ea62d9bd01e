import { logShare } from "../regression/curves.js";
import type { Curve } from "../schema.js";
import { dormantShare, type Member } from "./community.js";

const SETTLING_YEARS = 120;
/** Every short period divides it, so that the blocks of a regular cycle agree. */
const BLOCK = 24;
const [FEWEST_BLOCKS, MOST_BLOCKS] = [3, 400];
const CLEAR_MARGIN = 6;

/** Whether a resident overshoots its equilibrium, at this crowding, by more each year. */
export function cycles(curve: Curve, resident: Member, draw: number, crowding: number): boolean {
  if (curve === "beverton-holt") return false;
  const steepness = resident.exponent ? resident.exponent[draw] / (1 + crowding) : 1;
  return (1 - dormantShare(resident)) * steepness * crowding > 2;
}

/** The log of a species' yearly growth under some crowding. */
function growthOf(curve: Curve, member: Member, draw: number): (crowding: number) => number {
  const dormant = dormantShare(member);
  const logSeeds = Math.log(member.germination * member.fecundity[draw]);
  const exponent = member.exponent?.[draw] ?? 1;
  return (crowding) => {
    // Facilitation can take crowding to where the curve has no limit.
    const log =
      logSeeds + logShare(curve, curve === "ricker" ? crowding : Math.max(crowding, -1), exponent);
    return dormant > 0 && log < 40 ? Math.log(dormant + Math.exp(log)) : log;
  };
}

/** A resident alone on its cycle, which may be chaotic, followed for as long as anyone asks. */
export class ResidentCycle {
  /** The resident's own crowding, year by year. */
  private readonly years: number[] = [];
  private readonly growth: (crowding: number) => number;
  private logCrowding: number;

  constructor(
    private readonly curve: Curve,
    resident: Member,
    private readonly draw: number,
    equilibrium: number,
  ) {
    this.growth = growthOf(curve, resident, draw);
    this.logCrowding = Math.log(equilibrium) + 0.3;
    for (let year = 0; year < SETTLING_YEARS; year++) this.advance();
  }

  private advance(): number {
    const crowding = Math.exp(this.logCrowding);
    this.logCrowding += this.growth(crowding);
    return crowding;
  }

  /**
   * Whether an invader's mean log growth is positive, where it feels `ratio` times the resident's
   * crowding. Blocks of years are added until the sign is clear.
   */
  admits(invader: Member, ratio: number): boolean {
    const growth = growthOf(this.curve, invader, this.draw);
    let [sum, squares] = [0, 0];
    for (let blocks = 1; blocks <= MOST_BLOCKS; blocks++) {
      while (this.years.length < blocks * BLOCK) this.years.push(this.advance());
      let block = 0;
      for (let year = (blocks - 1) * BLOCK; year < blocks * BLOCK; year++)
        block += growth(ratio * this.years[year]);
      sum += block;
      squares += block * block;
      const variance = (squares - (sum * sum) / blocks) / (blocks - 1);
      if (blocks >= FEWEST_BLOCKS && !(sum * sum < CLEAR_MARGIN ** 2 * blocks * variance)) break;
    }
    return sum > 0;
  }
}
