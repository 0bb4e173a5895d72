#!/usr/bin/env bash
# Formatting and static checks on all code, tests too. Run it as ./run lint.
set -euo pipefail
cd "$(dirname "$0")/.."

mapfile -t code < <(git ls-files --cached --others --exclude-standard '*.cpp' '*.hpp')
clang-format --dry-run --Werror "${code[@]}"
shellcheck --external-sources run .ci/run scripts/*.sh packaging/completion.bash

# All headers together: two types of one name would link in silence, and mix their templates' code.
printf '#include "%s"\n' "${code[@]}" | grep '\.hpp"' | grep -vE -- '-inl\.|"tests/|/python/' |
  clang++ -std=c++20 -fsyntax-only -I. -Ilibrary/include -xc++ -

mapfile -t python < <(git ls-files --cached --others --exclude-standard '*.py')
/usr/bin/flake8 --max-line-length 120 "${python[@]}"
/usr/bin/mypy --no-error-summary # a test checks the package's stubs against the built module

# Where Debian keeps eslint's modules, for a Node that came from elsewhere.
export NODE_PATH=/usr/share/nodejs:/usr/lib/nodejs
tsc --project programs/web
eslint --max-warnings 0 --format unix programs/web/page

# Version 22 passes over the system's headers, where earlier ones spend most of their time.
tidy=${CLANG_TIDY:-$(command -v clang-tidy-22 || echo clang-tidy)}
cmake -S . -B build-lint -G Ninja -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_DISABLE_PRECOMPILE_HEADERS=ON \
  -DSUDKIT_PYTHON=ON >/dev/null
# What the compiler is given, mostly whole folders, each with the settings of the folder it is from.
sed -n 's/^ *"file": "\(.*\)",\{0,1\}$/\1/p' build-lint/compile_commands.json | sort -u |
  # Those that include the most go first, so that no core is left alone with a long one.
  xargs -d '\n' grep -Hc '^#include' | sort -t: -k2,2nr | cut -d: -f1 |
  while IFS= read -r unit; do
    case ${unit#"$PWD"/} in
      tests/* | build-lint/tests/*) printf '%s\0' --config-file=tests/.clang-tidy "$unit" ;;
      *) printf '%s\0' --config-file=.clang-tidy "$unit" ;;
    esac
  done | xargs -0 -P "$(getconf _NPROCESSORS_ONLN)" -n 2 "$tidy" -p build-lint --quiet
echo "lint: ${#code[@]} C++ files, the scripts, the page and the Python code are clean"
