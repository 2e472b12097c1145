package cartons.format;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import cartons.format.model.InvalidTextException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** What holds for the whole language, judged by oracles that share no code with the module. */
class MeaningPropertiesTest {
  private static final List<String> COUNTS = List.of("t", "T", "q", "z", "tests");

  /** A format with inputs, each of which is known to be legal or not. */
  private record Subject(String text, Map<String, Boolean> inputs) {}

  private static Subject onWord(String rule, Predicate<String> holds) {
    Map<String, Boolean> inputs = new LinkedHashMap<>();
    for (String word : List.of("a", "b", "ab", "ba", "aa", "bb", "abc", "aba", "cab", "bcc")) {
      inputs.put(word.length() + "\n" + word + "\n", holds.test(word));
    }
    return new Subject("n; s; 1 <= n <= 3; s in \"a-c\"; |s| = n; " + rule, inputs);
  }

  private static Subject onThree(String rule, Predicate<List<Integer>> holds) {
    Map<String, Boolean> inputs = new LinkedHashMap<>();
    for (int code = 0; code < 27; code++) {
      List<Integer> row = List.of(code / 9, code / 3 % 3, code % 3);
      inputs.put(
          row.stream().map(Object::toString).collect(joining(" ", "", "\n")), holds.test(row));
    }
    return new Subject("x y w; 0 <= x, y, w <= 2; " + rule, inputs);
  }

  private static List<Subject> subjects() throws IOException {
    List<Subject> all =
        new ArrayList<>(
            List.of(
                onWord("count(s, \"a\") >= 1", s -> s.contains("a")),
                onWord("count(s, \"b\") = n - 1", s -> s.replace("b", "").length() == 1),
                onWord("sorted(s)", s -> s.matches("a*b*c*")),
                onWord("distinct(s)", s -> s.chars().distinct().count() == s.length()),
                onWord("s_i != s_{i+1}", s -> !s.matches(".*(.)\\1.*")),
                onWord("s_i != \"c\"", s -> !s.contains("c")),
                onWord("s[1] = s[n]", s -> s.endsWith(s.substring(0, 1))),
                onWord("s_i != \"a\" (2 <= i <= n)", s -> s.lastIndexOf('a') < 1),
                onThree("distinct(x, y, w)", row -> Set.copyOf(row).size() == 3),
                onThree("unique(x, y)", row -> !row.get(0).equals(row.get(1)))));
    for (RandomFormats.Section section : RandomFormats.Section.values()) {
      for (int seed = 0; seed < 2; seed++) {
        randomSubject(section, new SplittableRandom(seed + section.name().hashCode()))
            .ifPresent(all::add);
      }
    }
    assertThat(all).hasSizeGreaterThan(10 + RandomFormats.Section.values().length);
    return all;
  }

  private static Optional<Subject> randomSubject(
      RandomFormats.Section section, SplittableRandom random) {
    OracleFormat oracle = RandomFormats.with(section, random);
    String text =
        Stream.of(
                oracle.lines().stream().map(node -> node.print("", true)),
                oracle.declarations().stream(),
                oracle.rules().stream().map(OracleRule::text).filter(rule -> !rule.isEmpty()))
            .flatMap(each -> each)
            .collect(joining("; "));
    Map<String, Boolean> inputs = new LinkedHashMap<>();
    try {
      for (int seed = 1; seed <= 6; seed++) {
        String made = FormatUnderTest.parse(text).gen(seed);
        String input = seed % 2 == 0 ? made : OracleAgreementTest.damaged(made, random);
        List<String> broken = oracle.broken(input);
        if (!broken.contains("layout")) {
          inputs.put(input, broken.isEmpty());
        }
      }
    } catch (IOException noLegalInput) {
      return Optional.empty();
    }
    return Optional.of(new Subject(text, inputs));
  }

  private static boolean takes(Format format, String input) {
    try {
      format.reader().validate(input.getBytes(UTF_8));
      return true;
    } catch (InvalidTextException refused) {
      return false;
    }
  }

  /** The lines go in a block, and the rules stay behind it. */
  private static Subject inTests(Subject one, String count, String ending) {
    Map<Boolean, List<String>> parts =
        Stream.of(one.text.split("; "))
            .collect(
                Collectors.partitioningBy(part -> part.matches(".*([<>=]| in ).*|[a-z]+\\(.*")));
    List<String> rules = new ArrayList<>(parts.get(true));
    rules.set(rules.size() - 1, rules.get(rules.size() - 1) + ending);
    Map<String, Boolean> inputs = new LinkedHashMap<>();
    one.inputs.forEach(
        (first, legal) ->
            one.inputs.forEach(
                (second, alsoLegal) -> inputs.put("2\n" + first + second, legal && alsoLegal)));
    return new Subject(
        "%s; %1$s times: { %s }; 1 <= %1$s <= 2; %s"
            .formatted(count, String.join("; ", parts.get(false)), String.join("; ", rules)),
        inputs);
  }

  private static void assertMeans(Subject subject) throws IOException {
    Format format = Format.parse(subject.text);
    subject.inputs.forEach(
        (input, legal) ->
            assertThat(takes(format, input)).as("%s on%n%s", subject.text, input).isEqualTo(legal));
  }

  /** A refusal is no silent change either. */
  private static boolean warns(Subject subject) {
    try {
      return !Format.parse(subject.text).warnings().isEmpty();
    } catch (InvalidTextException refused) {
      return true;
    }
  }

  @Test
  void renamingKeepsTheMeaningOrThereIsAWarning() throws IOException {
    int judged = 0;
    for (Subject plain : subjects()) {
      for (Subject subject : List.of(plain, inTests(plain, "cnt", ""))) {
        Set<String> names =
            new TreeSet<>(
                Pattern.compile("(?<![\\w\"{-])(?:[a-hl-z]|cnt)(?![a-z\"-])")
                    .matcher(subject.text)
                    .results()
                    .map(MatchResult::group)
                    .toList());
        for (String name : names) {
          for (String other : List.of("T", "Q", "N", "Hh")) {
            Subject renamed =
                new Subject(
                    subject.text.replaceAll("(?<![\\w\"{-])" + name + "(?![a-z\"-])", other),
                    subject.inputs);
            if (!warns(renamed) && !warns(subject) && !mixesTests(subject, plain)) {
              assertMeans(renamed);
              judged++;
            }
          }
        }
      }
    }
    assertThat(judged).isGreaterThan(300);
  }

  /** A sum of a single value can only be over the tests, once there are any. */
  private static boolean mixesTests(Subject wrapped, Subject plain) {
    return !wrapped.equals(plain)
        && plain.text.matches(".*sum\\(\\|?(\\w)\\|?\\).*")
        && !plain.text.contains("times")
        && !plain.text.contains("[");
  }

  @Test
  void aFormatInTestsTakesJustTheRowsOfItsLegalInputsOrThereIsAWarning() throws IOException {
    int judged = 0;
    for (Subject plain : subjects()) {
      assertMeans(plain);
      for (String count : COUNTS) {
        Subject wrapped = inTests(plain, count, "");
        if (!plain.text.matches(".*\\b" + count + "\\b.*")
            && !mixesTests(wrapped, plain)
            && (!warns(wrapped) || count.equals("T"))) {
          assertMeans(wrapped);
          judged++;
        }
      }
    }
    assertThat(judged).isGreaterThan(80);
  }

  @Test
  void anEndingSettlesItUnderAnyName() throws IOException {
    for (Subject plain : subjects().subList(0, 10)) {
      for (String count : List.of("t", "q", "m")) {
        Subject wrapped = inTests(plain, count, " in each test");
        assertMeans(wrapped);
        assertThat(warns(wrapped)).as(wrapped.text).isFalse();
      }
    }
  }

  /** Of a list a, a list b, a number k and an index from 1. */
  private interface Claim {
    boolean of(int[] a, int[] b, int k, int i);
  }

  @Test
  void aRuleHoldsWhereItsQualifierDoesAndNowhereElse() throws IOException {
    Map<String, Claim> rules = new LinkedHashMap<>();
    rules.put("a_i >= 1", (a, b, k, i) -> a[i - 1] >= 1);
    rules.put("a_i = 0", (a, b, k, i) -> a[i - 1] == 0);
    rules.put("1 <= a_i <= i", (a, b, k, i) -> a[i - 1] >= 1 && a[i - 1] <= i);
    rules.put("a_i <= a_{i+1}", (a, b, k, i) -> i == a.length || a[i - 1] <= a[i]);
    Map<String, Claim> qualifiers = new LinkedHashMap<>();
    qualifiers.put("i != k", (a, b, k, i) -> i != k);
    qualifiers.put("i = k", (a, b, k, i) -> i == k);
    qualifiers.put("i % 2 = 0", (a, b, k, i) -> i % 2 == 0);
    qualifiers.put("i % 2 = 1", (a, b, k, i) -> i % 2 == 1);
    qualifiers.put("1 <= i <= k", (a, b, k, i) -> i <= k);
    qualifiers.put("i <= 2k", (a, b, k, i) -> i <= 2 * k);
    qualifiers.put("i + k > 3", (a, b, k, i) -> i + k > 3);
    qualifiers.put("k < i < n", (a, b, k, i) -> k < i && i < a.length);
    qualifiers.put("2 <= i <= 3, i != k", (a, b, k, i) -> i >= 2 && i <= 3 && i != k);
    qualifiers.put("b_i = 1", (a, b, k, i) -> b[i - 1] == 1);
    qualifiers.put("b_i > 0", (a, b, k, i) -> b[i - 1] > 0);
    qualifiers.put("k = 2", (a, b, k, i) -> k == 2);
    SplittableRandom random = new SplittableRandom(1);
    rules.forEach(
        (rule, holds) ->
            qualifiers.forEach(
                (qualifier, applies) -> {
                  Map<String, Boolean> inputs = new LinkedHashMap<>();
                  for (int nth = 0; nth < 60; nth++) {
                    int n = random.nextInt(1, 6);
                    int k = random.nextInt(1, n + 1);
                    int[] a = random.ints(n, 0, 3).toArray();
                    int[] b = random.ints(n, 0, 3).toArray();
                    inputs.put(
                        n + " " + k + "\n" + line(b) + line(a),
                        IntStream.rangeClosed(1, n)
                            .allMatch(i -> !applies.of(a, b, k, i) || holds.of(a, b, k, i)));
                  }
                  Subject subject =
                      new Subject(
                          "n k; b[n]; a[n]; 1 <= k <= n <= 5; 0 <= a, b <= 2; %s (%s)"
                              .formatted(rule, qualifier),
                          inputs);
                  assertThatCode(() -> assertMeans(subject)).doesNotThrowAnyException();
                }));
  }

  private static String line(int[] values) {
    return IntStream.of(values).mapToObj(Integer::toString).collect(joining(" ", "", "\n"));
  }
}
