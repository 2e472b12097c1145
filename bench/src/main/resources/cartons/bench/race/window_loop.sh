#!/usr/bin/env bash
# The usual stress loop, with Python for the generator and the reference: window_loop.sh CASES PYTHON
for ((seed = 1; seed <= $1; seed++)); do
  "$2" usual_gen.py small "$seed" >"$$.$seed.in"
  [[ $(./right <"$$.$seed.in") == "$("$2" window.py <"$$.$seed.in")" ]] || exit 1
done
