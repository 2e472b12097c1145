// Counts the pairs that are out of order, with a Fenwick tree over their ranks.
#include <algorithm>
#include <cstdio>
#include <vector>

int main() {
  int n;
  scanf("%d", &n);
  std::vector<int> a(n), seen(n + 1);
  for (int &x : a) scanf("%d", &x);
  std::vector<int> sorted = a;
  std::sort(sorted.begin(), sorted.end());
  long long pairs = 0;
  for (int i = 0; i < n; i++) {
    int rank = std::upper_bound(sorted.begin(), sorted.end(), a[i]) - sorted.begin();
    pairs += i;
    for (int at = rank; at > 0; at -= at & -at) pairs -= seen[at];
    for (int at = rank; at <= n; at += at & -at) seen[at]++;
  }
  printf("%lld\n", pairs);
}
