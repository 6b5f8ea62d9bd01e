import { sumCrowding } from "./crowding";
import { growByRatio, growBySum } from "./growth";
import { BAND_BYTES } from "./lanes";
import { Form, Species, SPECIES_BYTES } from "./species";

@unmanaged
class Community {
  species: usize;
  count: usize;
  layerBytes: usize;
  perArea: usize;
  /** Room for one band of crowding for each thread. */
  bands: usize;
}

/** Each species' seeds, band by band. Returns 0, or the place from 1 of one whose curve has no value. */
export function reproduce(first: usize, end: usize, community: Community, thread: usize): f64 {
  const band = community.bands + thread * BAND_BYTES;
  let failed: usize = 0;
  for (let from = first * BAND_BYTES; from < end * BAND_BYTES; from += BAND_BYTES) {
    const to = min(from + BAND_BYTES, community.layerBytes);
    let summed: usize = 0;
    for (let s: usize = 0; s < community.count; s++) {
      const species = changetype<Species>(community.species + s * SPECIES_BYTES);
      // Species that feel the same crowding share one list of rivals.
      if (species.rivals !== summed) sumCrowding(species, community.perArea, from, to, band);
      summed = species.rivals;
      if (species.form === Form.Ratio) growByRatio(species, from, to, band);
      else if (!growBySum(species, from, to, band)) failed = max(failed, s + 1);
    }
  }
  return <f64>failed;
}
