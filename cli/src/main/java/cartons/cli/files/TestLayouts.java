package cartons.cli.files;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The names under which people keep tests. Every path is relative, with slashes. */
final class TestLayouts {
  /**
   * Hidden files, and the parts of a Kattis or Polygon package that hold no test of a solution. A
   * CPH file is a dot, the source's name and a hash; macOS puts {@code ._} before the name of a
   * file's metadata.
   */
  private static final Pattern NO_TESTS =
      Pattern.compile(
          "\\.(?!cph$|(?!_).*\\.prob$|_(?!\\.).*_\\p{XDigit}{32}\\.prob$).*|__MACOSX|stresses|invalid_(input|answer|output)s?|(validator|checker)-tests"
              + "|(input|output)_validators?");

  private static final Pattern INPUT =
      Pattern.compile(
          "(?is).*\\.(in|inp|input)(\\.txt)?|(.*/)?(\\d+|(.*[-_.])?in(put)?[-_.]?\\d*\\.txt"
              + "|in(put)?[-_.]?\\d+|in(puts?)?/[^/]*\\.txt)");
  private static final Pattern WORD_IN = Pattern.compile("(?i)(?<![a-z])in(?=(puts?)?(?![a-z]))");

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

  /** Where the answer to an input may be, likeliest first. */
  static List<String> answers(String input) {
    String stem = input.replaceFirst("(?i)\\.(in|inp|input)$", "");
    Stream<String> beside =
        Stream.of(".ans", ".a", ".out", ".output", ".ok", ".sol", ".ANS", ".OUT").map(stem::concat);
    int folder = input.lastIndexOf('/') + 1;
    Stream<String> renamed =
        Stream.of(
            input.substring(0, folder) + out(input.substring(folder)),
            out(input),
            out(stem) + ".ans");
    return Stream.concat(beside, renamed).filter(path -> !path.equals(input)).toList();
  }

  private static String out(String path) {
    return WORD_IN
        .matcher(path)
        .replaceAll(
            word -> word.group().equals("in") ? "out" : word.group().equals("IN") ? "OUT" : "Out");
  }
}
