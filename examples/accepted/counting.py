"""Right, in O(n + m). Each day limits the purchase; the latest cartons meet the lowest limit."""

import re
from array import array
from itertools import accumulate
from operator import sub


def read_row() -> array:
    """Splits the line piece by piece: a million strings at once are slow to allocate."""
    row = array("i")
    for piece in re.findall(r".{1,20000}\S*", input()):
        row.fromlist(list(map(int, piece.split())))
    return row


def tally(row: array, horizon: int) -> array:
    by_day = array("i", [0]) * (horizon + 1)
    for day in row:
        if day < horizon:
            by_day[day] += 1
    return by_day


def main() -> None:
    n, m, k = read_row()
    fridge, shop = read_row(), read_row()
    horizon = (n + m) // k  # By this day there is room for every carton.

    capacity = range(k, k * (horizon + 2), k)
    room = array("i", map(sub, capacity, accumulate(tally(fridge, horizon))))
    if min(room) < 0:
        print(-1)
        return
    shelf = tally(shop, horizon)
    too_many = max(0, max(map(sub, accumulate(shelf), room)))

    # Leave the earliest cartons in the shop: all before a cut-off day, and some on it.
    cutoff, skip = 0, too_many
    while skip > shelf[cutoff]:
        skip -= shelf[cutoff]
        cutoff += 1
    print(m - too_many)
    for start in range(0, m, 4000):
        bought = [
            f"{index} "
            for index, day in enumerate(shop[start : start + 4000], start + 1)
            if day > cutoff or day == cutoff and (skip := skip - 1) < 0
        ]
        print("".join(bought), end="")
    print()


main()
