#!/usr/bin/env bash
# Lints the pages' scripts, and checks their JSDoc types.
set -euo pipefail
cd "$(dirname "$0")/.."

if [ ! .ci/node_modules -nt .ci/package.json ]; then
  npm install --prefix .ci --no-package-lock --no-audit --no-fund --ignore-scripts
  touch .ci/node_modules
fi

.ci/node_modules/.bin/eslint --config .ci/eslint.config.js --max-warnings 0 \
  {ingest-service,libs/view}/src/main/resources
.ci/node_modules/.bin/tsc --project .ci
