#!/usr/bin/env bash
# Runs every experiment again, into results/. Run it as ./run results.
set -euo pipefail
cd "$(dirname "$0")/.."

./run sudlab removal --seed 1 --timeout 60 --trials 2 puzzles/unique.txt
./run sudlab removal --seed 1 --timeout 10 --pair --dir results/pair puzzles/pair.csv
./run sudlab removal --seed 1 --timeout 10 --dir results/16x16 puzzles/16x16.txt
./run sudlab encodings --seed 1 puzzles/easy.txt puzzles/hard.txt
./run sudlab scaling --seed 1 --timeout 20
./run sudlab strategies --seed 1 puzzles/easy.txt puzzles/hard.txt
./run sudlab local-search --seed 1 puzzles/easy.txt puzzles/hard.txt
