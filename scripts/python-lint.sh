#!/usr/bin/env bash
# Style and types of the Python package. A test checks its stubs against the built module.
set -euo pipefail
cd "$(dirname "$0")/.."

/usr/bin/flake8 --max-line-length 120 setup.py library/python tests/python
/usr/bin/mypy --no-error-summary
