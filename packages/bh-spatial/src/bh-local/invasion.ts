import type { Invasion } from "@coexist/core";
import { leaveOneOut } from "@coexist/core/internal";
import { constantYears } from "../years/years.js";
import type { Community } from "./community.js";
import { type LocalOptions, readOptions } from "./options.js";
import { communitiesOf } from "./residents/communities.js";

export function invasionOf(community: Community, warn: (message: string) => void): Invasion[] {
  return leaveOneOut(communitiesOf(constantYears(community)), community.names, warn);
}

/** Each species' mean log growth when rare, among the settled others. `steps` plays no part. */
export function localInvasion(options: LocalOptions): Invasion[] {
  const { community, context } = readOptions(options);
  return invasionOf(community, context.warn);
}
