package cartons.cli.files;

import static java.util.Comparator.comparingLong;
import static java.util.stream.Collectors.groupingBy;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.regex.Pattern;

/** The names under which people keep tests. Every path is relative, with slashes. */
final class TestLayouts {
  /**
   * Hidden files, and the parts of a Kattis or Polygon package that hold no test of a solution. A
   * CPH file is a dot, the source's name and a hash; macOS puts {@code ._} before the name of a
   * file's metadata.
   */
  private static final Pattern NO_TESTS =
      Pattern.compile(
          "\\.(?!cph$|(?!_).*\\.prob$|_(?!\\.).*_\\p{XDigit}{32}\\.prob$).*|__MACOSX|kept-failures|stresses|invalid_(input|answer|output)s?|(validator|checker)-tests"
              + "|(input|output)_validators?");

  private static final Pattern INPUT =
      Pattern.compile(
          "(?is).*\\.(in|inp|input)(\\.txt|\\.?\\d+)?|(.*/)?(\\d+|I\\.\\d+|(.*[-_.])?in(put)?[-_.]?\\d*\\.txt"
              + "|in(put)?[-_.]?\\d*|example\\.\\d+|in(puts?)?/[^/]*\\.txt)");

  /** A word that says what a file or a folder holds. Group 1 is a word for an input. */
  private static final Pattern ROLE =
      Pattern.compile(
          "(?i)((?<![a-z])(?:in|inp|inputs?)(?![a-z])|(?<![^/])I(?=\\.\\d+$))|(?<![^/])O(?=\\.\\d+$)|(?<=\\.)(?:a|ok|sol|res)$|(?<![a-z])(?:(?:exp|expected|correct)[-_."
              + " ]?)?(?:out|outputs?|ans|answers?|results?)(?![a-z])"
              + "|(?<![a-z])(?:exp|expected|correct)(?![a-z])");

  /** Beside a file with such a word, one that is only called output holds a program's own. */
  private static final Pattern SURE_ANSWER = Pattern.compile("(?i)exp|correct|ans|\\.a$");

  private TestLayouts() {}

  static boolean holdsNoTests(String fileName) {
    return NO_TESTS.matcher(fileName).matches();
  }

  static boolean isInput(String path) {
    return INPUT.matcher(path).matches();
  }

  /** The Competitive Programming Helper keeps all the tests of a source in one JSON file. */
  static boolean isCph(String path) {
    return path.toLowerCase(Locale.ROOT).endsWith(".prob");
  }

  static String name(String input) {
    return input.replaceFirst("\\.in$", "");
  }

  /** Each input among these paths, with its answer. */
  static Map<String, Optional<String>> pair(Collection<String> paths) {
    Map<String, Optional<String>> tests = new TreeMap<>();
    for (List<String> alike : paths.stream().collect(groupingBy(TestLayouts::key)).values()) {
      List<String> numbered = alike.stream().filter(TestLayouts::isInput).toList();
      // The file out/1 is the answer to in/1, if there is one.
      List<String> plain = numbered.stream().filter(path -> !isAnswer(path)).toList();
      List<String> inputs = plain.isEmpty() ? numbered : plain;
      for (String input : inputs) {
        tests.put(
            input,
            alike.stream()
                .filter(path -> isAnswer(path) && !inputs.contains(path))
                .filter(path -> inputs.size() == 1 || spelling(path).equals(spelling(input)))
                .max(comparingLong(path -> SURE_ANSWER.matcher(path).results().count())));
      }
    }
    // A whole Polygon package repeats some tests as its statement's examples, perhaps abridged. In
    // a standard one, only the examples have answers.
    if (tests.entrySet().stream()
        .anyMatch(
            test -> test.getKey().matches("(.*/)?tests/\\d+") && test.getValue().isPresent())) {
      tests.keySet().removeIf(path -> path.matches("(.*/)?example\\.\\d+"));
    }
    return tests;
  }

  /** What the paths of an input and its answer have in common. */
  static String key(String path) {
    return ROLE.matcher(path)
        .replaceAll("*")
        .replaceAll("(?i)(\\.\\*|\\.txt)+$|(?<=\\*)[-_.](?=\\d)", "");
  }

  /** Tells {@code in.txt} and {@code out.txt} from {@code input.txt} and {@code output.txt}. */
  private static String spelling(String path) {
    return path.replaceAll("(?i)in|out|ans|\\.a$", "");
  }

  /** The last word decides, as in {@code input/1.ans}. */
  private static boolean isAnswer(String path) {
    return ROLE.matcher(path)
        .results()
        .reduce((a, b) -> b)
        .filter(w -> w.group(1) == null)
        .isPresent();
  }
}
