"""Wrong: it takes any leaf for an end of the longest path."""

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


print(height(min(range(1, n + 1), key=lambda v: len(neighbours[v]))))
