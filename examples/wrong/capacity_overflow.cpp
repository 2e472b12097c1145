// Wrong: k(d+1) does not fit in 32 bits.
#include <algorithm>
#include <cstdio>
#include <vector>

int main() {
  int n, m, k, drunk = 0;
  scanf("%d %d %d", &n, &m, &k);
  std::vector<std::pair<int, int>> cartons(n + m);  // Expiry, and shop index or 0.
  for (int i = 0; i < n + m; i++)
    scanf("%d", &cartons[i].first), cartons[i].second = std::max(0, i - n + 1);
  std::sort(cartons.begin(), cartons.end());

  std::vector<int> bought;
  for (auto [expiry, index] : cartons) {
    int capacity = k * (expiry + 1u);
    if (drunk < capacity) {
      drunk++;
      if (index) bought.push_back(index);
    } else if (!index) {
      if (bought.empty()) return puts("-1") < 0;
      bought.pop_back();
    }
  }
  printf("%zu\n", bought.size());
  for (int index : bought) printf("%d ", index);
  puts("");
}
