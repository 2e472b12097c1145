package cartons.format;

import static cartons.format.PlainText.need;
import static cartons.format.PlainText.within;
import static java.util.stream.Collectors.groupingBy;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Problems on graphs and trees. */
final class PlainGraphs {
  static final List<PlainProblem> ALL =
      List.of(
          new PlainProblem(
              "n m; m times: u v; 2 <= n <= MOST; 0 <= m <= MOST; 1 <= u, v <= n; dag(u, v)",
              2,
              PlainGraphs::dag),
          new PlainProblem(
              "n m; m times: u v; 2 <= n <= MOST; 1 <= m <= MOST; 1 <= u, v <= n; dag(u, v);"
                  + " simple(u, v); reachable(1, n, u, v)",
              1,
              PlainGraphs::simpleDagWithPath),
          new PlainProblem(
              "n m; s t; m times: u v; 2 <= n <= MOST; 1 <= m <= MOST; 1 <= u, v, s, t <= n; s !="
                  + " t; reachable(s, t, u, v)",
              1,
              PlainGraphs::reachable),
          new PlainProblem(
              "n m; m times: u v; s t; 2 <= n <= MOST; 1 <= m <= MOST; 1 <= u, v, s, t <= n; s !="
                  + " t; joined(s, t, u, v)",
              1,
              PlainGraphs::joined),
          new PlainProblem(
              "N M; M times: u v; 1 <= N <= MOST; 0 <= M <= MOST; 1 <= u <= v <= N; connected(N, u,"
                  + " v)",
              1,
              PlainGraphs::connected),
          new PlainProblem(
              "n; p[2..n]; 1 <= n <= MOST; parents(n, p)", 1, PlainGraphs::parentsBelowTheFirst),
          new PlainProblem(
              "n; p[n]; 1 <= n <= MOST; 0 <= p <= n; parents(n, p)",
              1,
              in -> parentsWithMarkedRoot(in, 0)),
          new PlainProblem(
              "n; p[n]; 1 <= n <= MOST; -1 <= p < n; parents(n, p)",
              1,
              in -> parentsWithMarkedRoot(in, -1)),
          new PlainProblem(
              "n; p[n]; 1 <= n <= MOST; 1 <= p <= n; parents(n, p)",
              1,
              PlainGraphs::parentsWithOwnRoot));

  private PlainGraphs() {}

  private static int dag(PlainText in) {
    int[] nm = in.numbers(2, 0, in.most);
    need(isAcyclic(nm[0], in.pairs(nm[1], 1, nm[0])));
    return within(nm[0], 2, in.most);
  }

  private static int simpleDagWithPath(PlainText in) {
    int[] nm = in.numbers(2, 1, in.most);
    List<int[]> edges = in.pairs(nm[1], 1, nm[0]);
    need(isAcyclic(nm[0], edges) && reached(1, edges).contains(nm[0]));
    need(edges.stream().map(Arrays::toString).distinct().count() == nm[1]);
    return nm[1];
  }

  private static int reachable(PlainText in) {
    int[] nm = in.numbers(2, 1, in.most);
    int[] ends = in.numbers(2, 1, nm[0]);
    need(ends[0] != ends[1] && reached(ends[0], in.pairs(nm[1], 1, nm[0])).contains(ends[1]));
    return nm[1];
  }

  private static int joined(PlainText in) {
    int[] nm = in.numbers(2, 1, in.most);
    List<int[]> edges = bothWays(in.pairs(nm[1], 1, nm[0]));
    int[] ends = in.numbers(2, 1, nm[0]);
    need(ends[0] != ends[1] && reached(ends[0], edges).contains(ends[1]));
    return nm[1];
  }

  private static int connected(PlainText in) {
    int[] nm = in.numbers(2, 0, in.most);
    List<int[]> edges = in.pairs(nm[1], 1, nm[0]);
    need(edges.stream().allMatch(edge -> edge[0] <= edge[1]));
    need(reached(1, bothWays(edges)).size() == nm[0]);
    return nm[0];
  }

  private static int parentsBelowTheFirst(PlainText in) {
    int n = in.count(1);
    int[] p = in.numbers(n - 1, 1, n);
    need(reached(1, downward(p, 2)).size() == n);
    return n;
  }

  private static int parentsWithOwnRoot(PlainText in) {
    int n = in.count(1);
    int[] p = in.numbers(n, 1, n);
    int root = IntStream.rangeClosed(1, n).filter(v -> p[v - 1] == v).findFirst().orElse(1);
    need(p[root - 1] == root && reached(root, downward(p, 1)).size() == n);
    return n;
  }

  private static int parentsWithMarkedRoot(PlainText in, int mark) {
    int n = in.count(1);
    int[] p = in.numbers(n, mark, n + mark);
    need(Arrays.stream(p).filter(parent -> parent == mark).count() == 1);
    need(reached(mark, downward(p, mark + 1)).size() == n + 1);
    return n;
  }

  /** The edges from parents to their children, which are numbered from {@code first}. */
  private static List<int[]> downward(int[] parents, int first) {
    return IntStream.range(0, parents.length)
        .mapToObj(i -> new int[] {parents[i], first + i})
        .toList();
  }

  private static List<int[]> bothWays(List<int[]> edges) {
    return edges.stream().flatMap(edge -> Stream.of(edge, new int[] {edge[1], edge[0]})).toList();
  }

  private static Set<Integer> reached(int start, List<int[]> edges) {
    Set<Integer> seen = new HashSet<>(Set.of(start));
    spread(List.of(start), edges, seen::add);
    return seen;
  }

  /** Peels off the vertices that no edge enters. A cycle is never peeled off. */
  private static boolean isAcyclic(int n, List<int[]> edges) {
    int[] entering = new int[n + 1];
    edges.forEach(edge -> entering[edge[1]]++);
    List<Integer> sources =
        IntStream.rangeClosed(1, n).filter(v -> entering[v] == 0).boxed().toList();
    spread(sources, edges, v -> --entering[v] == 0);
    return Arrays.stream(entering).allMatch(left -> left == 0);
  }

  /** Follows the edges from the starts, and goes on from each end that {@code goesOn} accepts. */
  private static void spread(List<Integer> starts, List<int[]> edges, IntPredicate goesOn) {
    Map<Integer, List<int[]>> leaving = edges.stream().collect(groupingBy(edge -> edge[0]));
    Deque<Integer> open = new ArrayDeque<>(starts);
    while (!open.isEmpty()) {
      for (int[] edge : leaving.getOrDefault(open.remove(), List.of())) {
        if (goesOn.test(edge[1])) {
          open.add(edge[1]);
        }
      }
    }
  }
}
