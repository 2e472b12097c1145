"""Wrong: heaviest first, each onto the lighter pan."""

n = int(input())
weights = list(map(int, input().split()))
word = [""] * n
tilt = 0
for i in sorted(range(n), key=lambda i: -weights[i]):
    word[i] = "R" if tilt > 0 else "L"
    tilt += -weights[i] if tilt > 0 else weights[i]
print("".join(word))
