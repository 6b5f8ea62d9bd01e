#!/usr/bin/env bash
# Lints the R package, and tests its tarball in an empty library. Needs the built command line.
# With --full, R CMD check does the testing, and also runs the help pages' examples and the vignette.
set -euo pipefail
cd "$(dirname "$0")/.."
export R_LIBS LANG=C.UTF-8
R_LIBS=$(mktemp -d)
trap 'rm -rf "$R_LIBS"' EXIT

if [ "${1:-}" = --full ]; then
  node --import tsx tools/tarball.ts
  R CMD check --no-manual --run-donttest --library="$R_LIBS" --output="$R_LIBS" coexistr_*.tar.gz
  if grep -q "^Status: .*WARNING" "$R_LIBS/coexistr.Rcheck/00check.log"; then exit 1; fi
else
  node --import tsx tools/tarball.ts --no-build-vignettes
  R CMD INSTALL --no-byte-compile --library="$R_LIBS" coexistr_*.tar.gz
  (cd tests && Rscript testthat.R) &
  testing=$!
fi

sed -n '/^```r$/,/^```$/{/```/!p}' ../docs/guide/r.md | Rscript - >/dev/null
Rscript -e 'found <- lintr::lint_package(); print(found); quit(status = length(found) > 0)'
[ -z "${testing:-}" ] || wait "$testing"
