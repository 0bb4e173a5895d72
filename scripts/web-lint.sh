#!/usr/bin/env bash
# Types and lint for the script of sudweb's page, and for the Python that drives it. ./run lint calls it.
set -euo pipefail
cd "$(dirname "$0")/../programs/web"

# Where Debian keeps eslint's modules, for a Node that came from elsewhere.
export NODE_PATH=/usr/share/nodejs:/usr/lib/nodejs
tsc --project .
eslint --max-warnings 0 --format unix page
/usr/bin/flake8 --max-line-length 120 ../../tests/web ../../experiments/bench/page.py
