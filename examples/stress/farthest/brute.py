"""Searches from every vertex."""

n = int(input())
neighbours: list[list[int]] = [[] for _ in range(n + 1)]
for _ in range(n - 1):
    u, v = map(int, input().split())
    neighbours[u].append(v)
    neighbours[v].append(u)


def height(root: int) -> int:
    level, steps = [(root, 0)], -1
    while level:
        level = [(u, v) for v, parent in level for u in neighbours[v] if u != parent]
        steps += 1
    return steps


print(max(height(root) for root in range(1, n + 1)))
