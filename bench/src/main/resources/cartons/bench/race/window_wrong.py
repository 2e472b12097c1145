n, k = map(int, input().split())
a = list(map(int, input().split()))
print(max(0, *(sum(a[i:i + k]) for i in range(n - k + 1))))
