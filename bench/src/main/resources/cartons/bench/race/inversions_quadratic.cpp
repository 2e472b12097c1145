// Counts the pairs that are out of order, one pair at a time.
#include <cstdio>
#include <vector>

int main() {
  int n;
  scanf("%d", &n);
  std::vector<int> a(n);
  long long pairs = 0;
  for (int i = 0; i < n; i++) {
    scanf("%d", &a[i]);
    for (int j = 0; j < i; j++) pairs += a[j] > a[i];
  }
  printf("%lld\n", pairs);
}
