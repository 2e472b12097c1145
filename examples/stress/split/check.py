"""Called with INPUT OUTPUT ANSWER. sys.exit with a message exits with 1: a wrong answer."""

import sys

given, output, answer = (open(name).read().split() for name in sys.argv[1:4])
weights = list(map(int, given[1:]))


def gap(word: str) -> int:
    return abs(sum(w if pan == "L" else -w for w, pan in zip(weights, word)))


if len(output) != 1 or len(output[0]) != len(weights) or set(output[0]) - set("LR"):
    sys.exit("expected one word, with L or R for each weight")
if gap(output[0]) > gap(answer[0]):
    sys.exit(f"the pans differ by {gap(output[0])}, and {gap(answer[0])} is possible")
