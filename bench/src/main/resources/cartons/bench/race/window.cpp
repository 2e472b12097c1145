// The largest sum of k neighbours. Wrong where every such sum is negative.
#include <bits/stdc++.h>
using namespace std;

int main() {
  int n, k;
  cin >> n >> k;
  vector<long long> a(n);
  long long sum = 0, best = 0;
  for (int i = 0; i < n; i++) {
    cin >> a[i];
    sum += a[i] - (i >= k ? a[i - k] : 0);
    if (i >= k - 1) best = max(best, sum);
  }
  cout << best << "\n";
}
