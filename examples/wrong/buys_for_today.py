"""Wrong: buys whatever fits today, and leaves no room for fridge cartons that expire later."""

from bisect import bisect_right

n, m, k = map(int, input().split())
fridge: list[int] = sorted(map(int, input().split()))
shop: list[int] = list(map(int, input().split()))

if any(slot // k > expiry for slot, expiry in enumerate(fridge)):
    print(-1)
else:
    bought: list[int] = []
    for i in sorted(range(m), key=shop.__getitem__):
        if bisect_right(fridge, shop[i]) + len(bought) < k * (shop[i] + 1):
            bought.append(i + 1)
    print(len(bought))
    print(" ".join(map(str, bought)))
