import type { Network } from "@coexist/core";

export interface Competitor {
  /** c: the chance in a step that a population reaches along a link of weight 1. */
  colonization: number;
  /** e: the chance in a step that a population dies. */
  extinction: number;
  network: Network;
}

export interface Community {
  /** Best first. All their networks list the same patches in one order. */
  species: Competitor[];
  /** Whether a superior can take an occupied patch. */
  displacement: boolean;
}

/** A patch holds its species' rank, from 0. Being empty ranks below every species. */
export const EMPTY = 0xffff;
