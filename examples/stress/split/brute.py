"""Tries every word."""

from itertools import product

n = int(input())
weights = list(map(int, input().split()))


def gap(word: tuple[str, ...]) -> int:
    return abs(sum(w if pan == "L" else -w for w, pan in zip(weights, word)))


print("".join(min(product("LR", repeat=n), key=gap)))
