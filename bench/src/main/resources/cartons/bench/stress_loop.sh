#!/usr/bin/env bash
# The usual stress loop, with the program as its own reference: stress_loop.sh PROGRAM CASES
# It compares in the shell and appends to no old file, so only the three launches cost time.
for ((seed = 1; seed <= $2; seed++)); do
  ./stress_gen "$seed" >"$$.$seed.in"
  [[ $("$1" <"$$.$seed.in") == "$("$1" <"$$.$seed.in")" ]] || exit 1
done
