package cartons.format;

import static cartons.format.PlainText.need;
import static cartons.format.PlainText.within;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Problems on lists and rows of numbers. */
final class PlainLists {
  private static final int BILLION = 1_000_000_000;

  static final List<PlainProblem> ALL =
      List.of(
          new PlainProblem(
              "n q; a[n]; q times: x; 1 <= n, q <= MOST; 1 <= a <= 10^9; x in a",
              1,
              PlainLists::among),
          new PlainProblem(
              "n m; a[n]; x[m]; 1 <= n, m <= MOST; 1 <= a, x <= 2 * MOST; x not in a",
              1,
              in -> apart(in, 2 * in.most)),
          new PlainProblem(
              "n m; p[n]; a[m]; 1 <= n, m <= MOST; 1 <= p, a <= 10^9; p != a",
              1,
              in -> apart(in, BILLION)),
          new PlainProblem(
              "n m; p[n]; a[m]; 1 <= n, m <= MOST; 1 <= p, a <= 2 * MOST; p != a",
              1,
              in -> apart(in, 2 * in.most)),
          new PlainProblem(
              "n; p[n]; a[n]; 1 <= n <= MOST; 1 <= p, a <= 3; p != a",
              1,
              PlainLists::differentAtEachIndex),
          new PlainProblem(
              "n; n times: u v; 1 <= n <= MOST; 1 <= u, v <= 2n; unique(u, v)",
              1,
              PlainLists::unique),
          new PlainProblem(
              "k times until end: a b; 1 <= k <= MOST; 0 <= a, b <= 99", 1, PlainLists::untilEnd),
          new PlainProblem(
              "k times until 0 0: a b; 0 <= k <= MOST; 0 <= a, b <= 3", 0, PlainLists::untilZeros),
          new PlainProblem(
              "n; n times: a b; 1 <= n <= MOST; (a, b) = (0, 0) or 1 <= a, b <= n",
              1,
              PlainLists::bothZeroOrNeither),
          new PlainProblem(
              "n; a[n]; 1 <= n <= MOST; a_i = -1 or 10^8 <= a_i <= 10^9",
              1,
              PlainLists::missingOrLarge),
          new PlainProblem(
              "n; a[n]; 1 <= n <= MOST; 0 <= a <= 10^9; a_n = 0", 1, PlainLists::lastIsZero),
          new PlainProblem(
              "n; n times: l r; 1 <= n <= MOST; 1 <= l_i <= r_i <= 10^9; r_i < l_{i+1}",
              1,
              in -> segments(in, BILLION)),
          new PlainProblem(
              "n; n times: l r; 1 <= n <= MOST; 1 <= l_i <= r_i <= 4 * MOST; r_i < l_{i+1}",
              1,
              in -> segments(in, 4 * in.most)),
          new PlainProblem(
              "n; a[n]; 2 <= n <= MOST; a_1 = 0; 1 <= a_i <= 9 (2 <= i <= n)",
              2,
              PlainLists::onlyFirstIsZero),
          new PlainProblem(
              "n; p[n-1]; 2 <= n <= MOST; 1 <= p_i < i (2 <= i <= n)",
              2,
              PlainLists::belowTheIndex),
          new PlainProblem("n; a[n]; 0 <= n <= MOST; 1 <= a <= n", 0, PlainLists::mayBeEmpty));

  private PlainLists() {}

  private static int among(PlainText in) {
    int[] nq = in.numbers(2, 1, in.most);
    Set<Integer> a = setOf(in.numbers(nq[0], 1, BILLION));
    for (int i = 0; i < nq[1]; i++) {
      need(a.contains(in.numbers(1, 1, BILLION)[0]));
    }
    return Math.min(nq[0], nq[1]);
  }

  private static int differentAtEachIndex(PlainText in) {
    int n = in.count(1);
    int[] p = in.numbers(n, 1, 3);
    int[] a = in.numbers(n, 1, 3);
    need(IntStream.range(0, n).allMatch(i -> p[i] != a[i]));
    return n;
  }

  private static int unique(PlainText in) {
    int n = in.count(1);
    need(in.pairs(n, 1, 2 * n).stream().flatMapToInt(Arrays::stream).distinct().count() == 2L * n);
    return n;
  }

  private static int untilEnd(PlainText in) {
    int k = 0;
    for (; !in.hasEnded(); k++) {
      in.numbers(2, 0, 99);
    }
    return within(k, 1, in.most);
  }

  private static int untilZeros(PlainText in) {
    int k = 0;
    while (Arrays.stream(in.numbers(2, 0, 3)).sum() > 0) {
      k++;
    }
    return within(k, 0, in.most);
  }

  private static int bothZeroOrNeither(PlainText in) {
    int n = in.count(1);
    need(in.pairs(n, 0, n).stream().allMatch(row -> (row[0] == 0) == (row[1] == 0)));
    return n;
  }

  private static int missingOrLarge(PlainText in) {
    int n = in.count(1);
    need(Arrays.stream(in.numbers(n, -1, BILLION)).allMatch(a -> a == -1 || a >= BILLION / 10));
    return n;
  }

  private static int lastIsZero(PlainText in) {
    int n = in.count(1);
    need(in.numbers(n, 0, BILLION)[n - 1] == 0);
    return n;
  }

  private static int onlyFirstIsZero(PlainText in) {
    int n = in.count(2);
    int[] a = in.numbers(n, 0, 9);
    need(IntStream.range(0, n).allMatch(i -> (a[i] == 0) == (i == 0)));
    return n;
  }

  private static int belowTheIndex(PlainText in) {
    int n = in.count(2);
    int[] p = in.numbers(n - 1, 1, n);
    need(IntStream.rangeClosed(2, n).allMatch(i -> p[i - 2] < i));
    return n;
  }

  private static int mayBeEmpty(PlainText in) {
    int n = in.count(0);
    return in.numbers(n, 1, n).length;
  }

  /** Two lists with no value in common. The size is that of the shorter. */
  private static int apart(PlainText in, int high) {
    int[] nm = in.numbers(2, 1, in.most);
    need(
        Collections.disjoint(setOf(in.numbers(nm[0], 1, high)), setOf(in.numbers(nm[1], 1, high))));
    return Math.min(nm[0], nm[1]);
  }

  private static int segments(PlainText in, int high) {
    int n = in.count(1);
    int end = 0;
    for (int[] row : in.pairs(n, 1, high)) {
      need(end < row[0] && row[0] <= row[1]);
      end = row[1];
    }
    return n;
  }

  private static Set<Integer> setOf(int[] values) {
    return Arrays.stream(values).boxed().collect(Collectors.toSet());
  }
}
