#!/usr/bin/env bash
# Fuzzes both readers side by side, starting from the samples and the manual's examples.
# Run it as ./run fuzz [SECONDS]. An input that fails is saved in build-fuzz/.
set -euo pipefail
cd "$(dirname "$0")/../build-fuzz"

mkdir -p corpus/puzzle_reader corpus/cnf_reader
cp ../puzzles/*.cnf corpus/cnf_reader/
awk '/^```/ { file = /^```sudoku/ ? "corpus/form-" NR : ""; next } file { print > file }' \
  ../docs/formats.md ../docs/variant-formats.md
# The first byte chooses the options: none, a pair, none with the text in pieces, and the text as a link.
for sample in ../puzzles/*.{txt,csv} corpus/form-*; do
  for choice in 00 10 c0 08; do
    { printf '%b' "\\x$choice" && head -c 1400 "$sample"; } >"corpus/puzzle_reader/${sample##*/}-$choice"
  done
done
printf 'c ind 1 0\np cnf 3 2\nc p show 2 0\n1 -2 0\n2 3 0\n' >corpus/cnf_reader/dimacs
printf '[1, -2, 64]\nv 1 2 \nv 0\ns UNSATISFIABLE\ns SOLUTIONS 0\nc UNKNOWN\n' >corpus/cnf_reader/results
printf 's SATISFIABLE\nv 1 -2 -3 -4 64 0\n' >corpus/cnf_reader/model

options=(-max_total_time="${1:-600}" -max_len=1500 -timeout=10 -verbosity=0 -print_funcs=0 -print_final_stats=1)
bin/fuzz_cnf_reader corpus/cnf_reader "${options[@]}" &
bin/fuzz_puzzle_reader corpus/puzzle_reader -dict=../tests/fuzz/puzzle_reader.dict "${options[@]}"
wait $!
