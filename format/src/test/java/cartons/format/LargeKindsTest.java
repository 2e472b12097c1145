package cartons.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.format.cases.HuntInputs;
import cartons.format.cases.LargeKind;
import java.io.IOException;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The inputs that a hunt adds to those of {@code gen}. A slash stands for a line end. */
class LargeKindsTest {
  private static final String LIST = "n; a[n]; 1 <= n <= 50000; 1 <= a <= 10^9";

  private static List<String> made(String described, String kind) throws IOException {
    Format format = Format.parse(described);
    HuntInputs inputs = format.forHunt(1, "");
    return inputs.largeKinds.stream()
        .filter(
            each ->
                each.collisions
                    .map(LargeKind.Collisions::table)
                    .orElse(each.description)
                    .contains(kind))
        .map(each -> inputs.largest(each, Integer.MAX_VALUE, () -> false).orElseThrow())
        .map(input -> new String(input.bytes(), UTF_8).strip().replace('\n', '/'))
        .toList();
  }

  private static long[] numbers(String described, String kind) throws IOException {
    return Arrays.stream(made(described, kind).get(0).split("[/ ]"))
        .skip(1)
        .mapToLong(Long::parseLong)
        .toArray();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          3 times: s; s in "#."; |s| = 3 @ checkerboard @ .#./#.#/.#.
          5 times: s; s in "01"; |s| = 3 @ snake @ 000/110/000/011/000
          5 times: s; s in "#."; |s| = 5 @ spiral @ ...../####./...#./.###./.....
          2 times: a[3]; 4 <= a <= 9 @ checkerboard @ 4 9 4/9 4 9
          6 times one of: { 1; 2; 3 } @ phases @ 1/1/2/2/3/3
          x; 1 <= x <= 10^12 @ primes @ 999999999989
          a[3]; 1 <= a <= 10^4 @ primes @ 9973 9967 9949
          x; 1 <= x <= 10^9 @ divisors @ 735134400
          x; 1 <= x <= 10^18 @ divisors @ 897612484786617600
          """)
  void makesEachPattern(String described, String kind, String expected) throws IOException {
    assertThat(made(described, kind)).containsExactly(expected);
  }

  @Test
  void addsOnlyTheKindsThatAFormatHasRoomFor() throws IOException {
    assertThat(made("t; t times: { n; a[n] }; 1 <= t, n, a <= 9", "")).hasSize(10);
    assertThat(made("t; t times: s; 1 <= t <= 9; s in \"ab\"; |s| <= 9", "")).hasSize(10);
    assertThat(made("n; a[n]; 1 <= n <= 60000; a = 0", "overflows"))
        .extracting(input -> input.split("/")[0])
        .containsExactly("1300", "46400");
  }

  @Test
  void aPatternYieldsToTheRules() throws IOException {
    String grid = made("9 times: s; s in \".#SG\"; |s| = 9; count(s, \"S\") = 1", "snake").get(0);
    assertThat(grid).containsOnlyOnce("S").contains("########.");
  }

  @Test
  void manyKeysFallInOneFullBucketOfGcc() throws IOException {
    long[] keys = numbers(LIST, "GCC");
    assertThat(LongStream.of(keys).distinct().count()).isBetween(20_754L, 42_043L);
    assertThat(LongStream.of(keys).filter(key -> key % 42_043 == 0).distinct().count())
        .isGreaterThan(20_000);
    assertThat(LongStream.of(keys).filter(key -> key % 42_043 == 0).count()).isGreaterThan(28_000);
  }

  @Test
  void mostKeysTakeThousandsOfProbesInPython() throws IOException {
    long[] keys = numbers(LIST, "CPython");
    long last = keys[keys.length - 1];
    Set<Long> taken = new HashSet<>();
    LongStream.of(keys).filter(key -> key != last).forEach(key -> taken.add(key & 32_767));
    int probes = 0;
    for (long slot = last & 32_767, rest = last >> 5; taken.contains(slot); rest >>= 5) {
      slot = (slot * 5 + rest + 1) & 32_767;
      probes++;
    }
    assertThat(taken.size())
        .as("keys that a table of 32,768 is used for")
        .isBetween(10_923, 21_844);
    assertThat(probes).isGreaterThan(10_000);
    assertThat(LongStream.of(keys).filter(key -> key == last).count()).isGreaterThan(35_000);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '@',
      quoteCharacter = '`',
      textBlock =
          """
          a; b; a, b in "a-z"; 8 <= |a|, |b| <= 12 @ ``
          a[8]; b[8]; 1 <= a, b <= 10^9 @ ` `
          """)
  void aSecondPartIsAtTimesMadeFromTheFirst(String described, String gap) throws IOException {
    FormatUnderTest format = FormatUnderTest.parse(described);
    Set<String> seen = new HashSet<>();
    for (int number = 0; number < 3000; number++) {
      String[] parts = format.randomCase(1, number).orElseThrow().split("\n");
      List<String> first = List.of(parts[0].split(gap));
      List<String> second = List.of(parts[1].split(gap));
      if (Set.copyOf(first).size() > 5 && first.size() == second.size()) {
        seen.add(relation(first, second));
      }
    }
    assertThat(seen).contains("near copy", "reversal", "rotation", "rearrangement");
  }

  private static String relation(List<String> first, List<String> second) {
    int size = first.size();
    if (IntStream.range(0, size).filter(at -> !first.get(at).equals(second.get(at))).count() <= 1) {
      return first.equals(second) ? "copy" : "near copy";
    } else if (IntStream.range(0, size)
        .allMatch(at -> first.get(at).equals(second.get(size - 1 - at)))) {
      return "reversal";
    } else if (IntStream.range(1, size)
        .anyMatch(
            by ->
                IntStream.range(0, size)
                    .allMatch(at -> first.get(at).equals(second.get((at + by) % size))))) {
      return "rotation";
    }
    return first.stream().sorted().toList().equals(second.stream().sorted().toList())
        ? "rearrangement"
        : "none";
  }
}
