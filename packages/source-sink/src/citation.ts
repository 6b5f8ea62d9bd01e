/** The slides name no author, date or course. */
export const citation =
  'Lecture slides on the interplay between non-linearity and spatial variation ("Non-linearity * Variability → Diversity"), unsigned and undated';
