"""Extends a run from every start."""

for _ in range(int(input())):
    n = int(input())
    a = list(map(int, input().split()))
    best = 1
    for start in range(n):
        end = start + 1
        while end < n and a[end - 1] < a[end]:
            end += 1
        best = max(best, end - start)
    print(best)
