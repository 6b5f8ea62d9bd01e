const WORDS = {
  holds: ["holds", "hold"],
  unclear: ["is unclear", "are unclear"],
  differs: ["differs", "differ"],
};

/** "23 hold, 1 is unclear and 2 differ", without the verdicts that no claim has. */
export function tallyVerdicts(claims: readonly { verdict: string }[]): string {
  const parts = Object.entries(WORDS).flatMap(([word, [one, many]]) => {
    const count = claims.filter(({ verdict }) => verdict === word).length;
    return count > 0 ? `${count} ${count === 1 ? one : many}` : [];
  });
  return [parts.slice(0, -1).join(", "), parts.at(-1)].filter(Boolean).join(" and ");
}
