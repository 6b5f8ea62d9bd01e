packages:
  - packages/*
  - apps/*
  - examples/plugin

# These ship their binaries as optional dependencies and need no install script.
ignoredBuiltDependencies:
  - esbuild
