"""The generators that contestants write: usual_gen.py small SEED, list N, or tree N."""

import random
import sys

kind, n = sys.argv[1], int(sys.argv[2])
random.seed(n)
if kind == "small":
    n = random.randint(1, 10)
    print(n, random.randint(1, n))
    print(*[random.randint(-10, 10) for _ in range(n)])
elif kind == "list":
    print(n)
    print(*[random.randint(1, 10**9) for _ in range(n)])
else:
    labels = list(range(1, n + 1))
    random.shuffle(labels)
    edges = [(labels[random.randint(0, v - 1)], labels[v]) for v in range(1, n)]
    random.shuffle(edges)
    print(n)
    for u, v in edges:
        print(u, v)
