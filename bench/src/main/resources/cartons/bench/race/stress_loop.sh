#!/usr/bin/env bash
# The usual stress loop, against a compiled reference: stress_loop.sh CASES COMMAND...
# It compares the counts in the shell and appends to no old file, so only three launches cost time.
for ((seed = 1; seed <= $1; seed++)); do
  ./stress_gen "$seed" >"$$.$seed.in"
  yours=$("${@:2}" <"$$.$seed.in")
  right=$(./counting <"$$.$seed.in")
  [[ ${yours%%[[:space:]]*} == "${right%%[[:space:]]*}" ]] || exit 1
done
