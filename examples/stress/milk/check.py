"""Called with INPUT OUTPUT ANSWER. A purchase must be as large as the answer's, and waste nothing."""

import sys

given, output, answer = ([int(word) for word in open(name).read().split()] for name in sys.argv[1:4])
n, m, k = given[:3]
if output[:1] != answer[:1]:
    sys.exit(f"the first number should be {answer[0]}")
bought = output[1:]
if len(bought) != max(0, output[0]) or len({i for i in bought if 1 <= i <= m}) != len(bought):
    sys.exit("expected that many different shop indices")
expiries = sorted(given[3:3 + n] + [given[2 + n + i] for i in bought])
if output[0] >= 0 and any(place // k > expiry for place, expiry in enumerate(expiries)):
    sys.exit("a carton spoils")
