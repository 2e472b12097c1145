package cartons.harness.stress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.Candidate;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.engine.CounterExample;
import cartons.harness.stress.examine.StressCase;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Faults whose least input is known are hunted and shrunk, with no process. */
class PlantedFaultsTest {
  private static final String LIST = "n; a[n]; 1 <= n <= 2e5; |a| <= 1e9";
  private static final String TREE =
      "n; n-1 times: u v; 1 <= n <= 1e5; 1 <= u, v <= n; tree(n, u, v)";
  private static final String WORD = "s; s in \"a-z\"; |s| <= 1e5";
  private static final String PERMUTATION = "n; p[n]; 1 <= n <= 1e5; permutation(p)";

  /** {@code least} counts each letter of a word. */
  private record Planted(String name, String format, int least, Predicate<List<String>> lines) {}

  private static long[] numbers(String line) {
    return Stream.of(line.split(" "))
        .filter(word -> !word.isEmpty())
        .mapToLong(Long::parseLong)
        .toArray();
  }

  private static Planted list(String name, String format, int least, Predicate<long[]> fails) {
    return new Planted(name, format, least, lines -> fails.test(numbers(lines.get(1))));
  }

  private static Planted edges(
      String name, String format, int least, Predicate<Map<Long, Set<Long>>> fails) {
    return new Planted(
        name,
        format,
        least,
        lines -> {
          Map<Long, Set<Long>> next = new HashMap<>();
          lines.stream()
              .skip(1)
              .map(PlantedFaultsTest::numbers)
              .forEach(
                  edge -> {
                    next.computeIfAbsent(edge[0], any -> new HashSet<>()).add(edge[1]);
                    next.computeIfAbsent(edge[1], any -> new HashSet<>()).add(edge[0]);
                  });
          return fails.test(next);
        });
  }

  private static boolean anywhere(long[] a, int width, IntPredicate at) {
    return IntStream.rangeClosed(0, a.length - width).anyMatch(at);
  }

  private static List<Planted> onLists() {
    return List.of(
        list("sum overflows", LIST, 4, a -> LongStream.of(a).sum() > Integer.MAX_VALUE),
        list(
            "three equal neighbours",
            LIST,
            4,
            a -> anywhere(a, 3, i -> a[i] == a[i + 1] && a[i] == a[i + 2] && a[i] > 5)),
        list("five distinct", LIST, 6, a -> LongStream.of(a).distinct().count() >= 5),
        list(
            "even length, all negative",
            LIST,
            3,
            a -> a.length % 2 == 0 && LongStream.of(a).allMatch(x -> x < 0)),
        list("a sum of exactly 100", LIST, 2, a -> LongStream.of(a).sum() == 100),
        list(
            "the eighth is the largest",
            LIST,
            9,
            a -> a.length > 7 && LongStream.of(a).filter(x -> x >= a[7]).count() == 1),
        list("an array of 150", LIST, 152, a -> a.length > 150),
        list(
            "four falling",
            PERMUTATION,
            5,
            a ->
                anywhere(a, 4, i -> a[i] > a[i + 1] && a[i + 1] > a[i + 2] && a[i + 2] > a[i + 3])),
        list(
            "a cycle of three",
            PERMUTATION,
            4,
            a -> anywhere(a, 1, i -> a[i] != i + 1 && a[(int) a[(int) a[i] - 1] - 1] == i + 1)),
        list(
            "a grandchild's child",
            "n; p[n-1]; 1 <= n <= 1e5; 1 <= p <= i",
            4,
            p -> anywhere(p, 1, i -> p[i] > 1 && p[(int) p[i] - 2] > 1)),
        list(
            "parts of a total",
            "n m; p[n]; 1 <= n <= 1000; 1 <= m <= 1e9; p >= 1; sum(p) = m",
            5,
            p -> LongStream.of(p).filter(x -> x % 2 == 0).count() > 2),
        list(
            "a gap in a sorted list",
            "n; a[n]; 1 <= n <= 1e5; 1 <= a <= 1e9; increasing(a)",
            4,
            a -> anywhere(a, 3, i -> a[i + 1] - a[i] == 1 && a[i + 2] - a[i + 1] > 9)));
  }

  private static List<Planted> onGraphs() {
    return List.of(
        edges(
            "degree four", TREE, 9, next -> next.values().stream().anyMatch(set -> set.size() > 3)),
        edges(
            "two forks",
            TREE,
            11,
            next -> next.values().stream().filter(set -> set.size() > 2).count() > 1),
        edges(
            "a long path",
            TREE,
            13,
            next -> next.values().stream().filter(set -> set.size() == 2).count() > 4),
        edges(
            "a triangle",
            "n m; m times: u v; 1 <= n, m <= 1e5; 1 <= u, v <= n; simple(u, v); connected(n, u, v)",
            8,
            next ->
                next.values().stream()
                    .anyMatch(
                        set ->
                            set.stream()
                                .anyMatch(other -> !Collections.disjoint(set, next.get(other))))));
  }

  private static List<Planted> onOthers() {
    return List.of(
        new Planted(
            "a palindrome", WORD, 4, lines -> lines.get(0).matches(".*(.)(?!\\1)(.)\\2\\1.*")),
        new Planted("z twice, apart", WORD, 3, lines -> lines.get(0).matches(".*z[^z]+z.*")),
        new Planted(
            "a wall below a wall",
            "h w; h times: row; row in \".#\"; |row| = w; 1 <= h, w <= 500",
            6,
            lines ->
                IntStream.range(2, lines.size())
                    .anyMatch(
                        i ->
                            lines.get(i).contains(".#")
                                && lines.get(i - 1).charAt(lines.get(i).indexOf(".#") + 1) == '#')),
        new Planted(
            "state kept between tests",
            "t; t times: { n; a[n] }; 1 <= t <= 1e4; 1 <= n; sum(n) <= 2e5; 1 <= a <= n",
            7,
            lines ->
                IntStream.range(3, lines.size())
                    .anyMatch(
                        i ->
                            i % 2 == 1
                                && lines.get(i - 2).equals("3")
                                && lines.get(i).equals("1"))),
        new Planted(
            "a query after an update",
            "n q; a[n]; q times one of: { 1 p x; 2 l r }; 1 <= n, q <= 1e5; 1 <= p <= n; 1 <= l <="
                + " r <= n; 0 <= a, x <= 1e9",
            10,
            lines ->
                IntStream.range(3, lines.size())
                    .anyMatch(
                        i -> {
                          long[] update = numbers(lines.get(i - 1));
                          long[] query = numbers(lines.get(i));
                          return update[0] == 1
                              && query[0] == 2
                              && query[1] < query[2]
                              && query[2] == update[1];
                        })),
        new Planted(
            "a window of three",
            "n k; a[n]; 1 <= k <= n <= 2e5; |a| <= 1e9",
            6,
            lines ->
                numbers(lines.get(0))[1] > 2
                    && numbers(lines.get(0))[0] - numbers(lines.get(0))[1] == 1));
  }

  private static CounterExample<StressCase> hunt(Planted fault, long seed, int jobs)
      throws IOException {
    InMemoryHunt hunt = new InMemoryHunt();
    hunt.format = fault.format;
    hunt.seed = seed;
    hunt.jobs = jobs;
    hunt.cases(20_000);
    Candidate program =
        input ->
            new Outcome(
                fault.lines.test(new String(input.content().bytes(), UTF_8).lines().toList())
                    ? Status.RE
                    : Status.AC,
                "",
                "",
                Usage.wall(0));
    return hunt.hunt(program).orElseThrow(() -> new AssertionError(fault.name));
  }

  @Test
  void eachComesWithinAQuarterOfTheLeast() throws IOException {
    List<Planted> faults =
        Stream.of(onLists(), onGraphs(), onOthers()).flatMap(List::stream).toList();
    List<String> missed = new ArrayList<>();
    for (Planted fault : faults) {
      StressCase minimal = hunt(fault, 1, 1).minimal();
      assertThat(minimal.weight()).as(fault.name).isGreaterThanOrEqualTo(fault.least);
      if (minimal.weight() > 1.25 * fault.least) {
        missed.add(fault.name + ": " + new String(minimal.bytes(), UTF_8).replace('\n', '/'));
      }
    }
    assertThat(missed).isEmpty();
  }

  @Test
  void theResultIsTheSameAtAnyNumberOfJobs() throws IOException {
    for (Planted fault : List.of(onLists().get(0), onGraphs().get(1), onOthers().get(3))) {
      assertThat(hunt(fault, 2, 4).minimal().bytes())
          .as(fault.name)
          .isEqualTo(hunt(fault, 2, 1).minimal().bytes());
    }
  }

  @Test
  void valuesComeDownToo() throws IOException {
    assertThat(new String(hunt(onLists().get(1), 1, 1).minimal().bytes(), UTF_8))
        .isEqualTo("3\n6 6 6\n");
  }
}
