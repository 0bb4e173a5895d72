#!/usr/bin/env bash
# Formatting and static checks on all code, tests too. Run it as ./run lint.
set -euo pipefail
cd "$(dirname "$0")/.."

mapfile -t code < <(git ls-files --cached --others --exclude-standard '*.cpp' '*.hpp')
clang-format --dry-run --Werror "${code[@]}"
shellcheck --external-sources run .ci/run scripts/*.sh packaging/completion.bash
/usr/bin/flake8 --max-line-length 120 tests/programs

cmake -S . -B build-lint -G Ninja -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON >/dev/null
printf '%s\n' "${code[@]}" | grep '\.cpp$' | xargs -P "$(getconf _NPROCESSORS_ONLN)" -n 4 clang-tidy -p build-lint --quiet
echo "lint: ${#code[@]} C++ files, the scripts and the Python tests are clean"
