// The command line's bundle holds every @coexist package. It lists them as dependencies so that
// changesets releases it with them, but its tarball must not ask a registry for them.
module.exports = {
  hooks: {
    beforePacking(manifest) {
      if (manifest.name !== "@coexist/cli") return manifest;
      const needed = Object.entries(manifest.dependencies).filter(
        ([name]) => !name.startsWith("@coexist/"),
      );
      return { ...manifest, dependencies: Object.fromEntries(needed), devDependencies: undefined };
    },
  },
};
