package cartons.format;

import java.util.List;

/** Formats that between them use the whole language. */
final class Formats {
  static final List<String> ALL =
      List.of(
          "n k; a[n]; 1 <= k <= n <= 2e5; |a| <= 10^9",
          "n m k; f[n]; s[m]; 1 ≤ n, m ≤ 10^6; 1 ≤ k ≤ n + m; 0 ≤ f, s ≤ 10^7",
          "t; t times: { n; a[n] }; 1 <= t <= 1e4; 1 <= n; sum(n) <= 2e5; 1 <= a <= n",
          "n; n-1 times: u v; 1 <= n <= 2e5; 1 <= u, v <= n; tree(n, u, v)",
          "n m; m times: u v w; 2 <= n <= 1e5; 0 <= m <= 2e5; 0 <= u, v < n; connected(n, u, v);"
              + " simple(u, v); 1 <= w <= 1e9",
          "n m; m times: u v; 1 <= n <= 500; 0 <= m <= n(n-1)/2; 1 <= u < v <= n; distinct(u, v)",
          "n; p[n-1]; 1 <= n <= 1e5; 1 <= p <= i",
          "n; p[n]; 1 <= n <= 1e5; permutation(p)",
          "h w; h times: row; row in \".#SG\"; |row| = w; 2 <= h, w; h * w <= 10^5; count(row,"
              + " \"S\") = 1; count(row, \"G\") = 1",
          "n q; a[n]; q times one of: { 1 l r; \"set\" p x; \"undo\" }; 1 <= n, q <= 1e5; 1 <= l <="
              + " r <= n; 1 <= p <= n; |a|, |x| <= 1e18",
          "n m; p[n]; 1 <= n <= 1000; 1 <= m <= 1e9; p >= 1; sum(p) = m",
          "t; t times: s; s in \"a-z0-9\"; 1 <= t <= 100; sum(|s|) <= 10^6",
          "n; n times: x y; 2 <= n <= 1000; decimals(x, 3); decimals(y, 2); |x|, |y| <= 100.5;"
              + " distinct(x, y)",
          "n; a[n]; b[n]; 0 <= n <= 1e5; n % 2 = 0; 0 <= a < b <= 2^31 - 1; sorted(a);"
              + " increasing(b)",
          "a b c d; 1 <= a, b, c, d <= 8; (a, b) != (c, d)",
          "n; n times: op x; 1 <= n <= 1000; op in {\"L\", \"R\"}; x in {-1, 1}",
          "n; n times: k b[k]; 1 <= n <= 1000; 0 <= k <= n; sum(k) <= 1e5; 1 <= b <= n;"
              + " distinct(b)",
          "n; n times: s; 1 <= n <= 2000; s in \"a-c\"; |s| <= 10; distinct(s)",
          "n; n times: s; 1 <= n <= 2000; s in \"a-z\"; |s| <= 10; sorted(s)",
          "n; a[2n]; 1 <= n <= 1e5; 1 <= a <= 1e9; distinct(a)",
          "k; a[2^k]; 0 <= k <= 17; 0 <= a <= min(100, 2^k)",
          "n; n times: row[i]; 1 <= n <= 500; |row| <= 99",
          "n; s; 1 <= n <= 1e6; s in \"01\"; |s| = n",
          "n m; n times: g[m]; 1 <= n, m; n * m <= 2e5; 0 <= g <= 1e9");

  private Formats() {}

  static List<String> all() {
    return ALL;
  }
}
