/** For each group, a name that any file system takes, and that differs from the others' in any case. */
export function groupFileStems(groups: readonly string[]): Map<string, string> {
  const taken = new Set<string>();
  return new Map(
    groups.map((group) => {
      const plain = group
        .normalize("NFKD")
        .replace(/\p{M}/gu, "")
        .replace(/\W+/g, "_")
        .slice(0, 60);
      const base = /^(|con|prn|aux|nul|com\d|lpt\d)$/i.test(plain) ? `${plain}_` : plain;
      let stem = base;
      for (let copy = 2; taken.has(stem.toLowerCase()); copy++) stem = `${base}_${copy}`;
      taken.add(stem.toLowerCase());
      return [group, stem];
    }),
  );
}
