"""Wrong: it gives up when more than k fridge cartons share an expiry."""

from collections import Counter

n, m, k = map(int, input().split())
fridge = Counter(map(int, input().split()))
shop = sorted((int(expiry), i + 1) for i, expiry in enumerate(input().split()))
if max(fridge.values()) > k:
    print(-1)
else:
    bought: list[int] = []
    day = 0
    for expiry, index in shop:
        while day <= expiry and fridge[day] == k:
            day += 1
        if day <= expiry:
            fridge[day] += 1
            bought.append(index)
    print(len(bought))
    print(*bought)
