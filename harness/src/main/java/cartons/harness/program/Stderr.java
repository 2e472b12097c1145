package cartons.harness.program;

import static java.util.stream.Collectors.toSet;

import cartons.harness.Excerpt;
import cartons.harness.build.Executable;
import cartons.harness.system.Bundled;
import cartons.model.Printable;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What a program wrote to stderr. A program may write anything there, so a fault counts only in its
 * runtime's own form, and with the exit code that the runtime then gives.
 */
record Stderr(String text, int code, Executable.Notes notes) {
  /** One way to announce a fault, which is group 1, and the codes that a run then ends with. */
  private record Form(Pattern pattern, Set<Integer> codes) {
    static Form of(String row) {
      String[] columns = row.split(" +\\| ", 2);
      Set<Integer> codes = Stream.of(columns[0].split(" ")).map(Integer::valueOf).collect(toSet());
      return new Form(Pattern.compile(columns[1], Pattern.MULTILINE), codes);
    }
  }

  /** The sanitizers are told to exit with this. */
  private static final int SANITIZER = 86;

  private static final List<Form> FORMS =
      Bundled.text(Stderr.class, "faults.txt")
          .lines()
          .filter(line -> !line.isEmpty() && !line.startsWith("#"))
          .map(Form::of)
          .toList();

  /** What the code that we link in has to say is a line that opens with byte 1. */
  private static final Pattern HINT = Pattern.compile("\1(Hint: .*)\\n");

  private static final Pattern PASCAL = Pattern.compile("(?m)^(Runtime error (\\d{1,3})) at");

  /** The fault that ended the run: the last to be announced. */
  Optional<Fault> ending() {
    Stream<MatchResult> numbered =
        PASCAL.matcher(text).results().filter(error -> Integer.parseInt(error.group(2)) == code);
    return Stream.concat(announced(form -> form.codes().contains(code)), numbered)
        .max(Comparator.comparingInt(MatchResult::start))
        .map(this::fault)
        .map(this::unwrapped);
  }

  /** Whether it ended because an allocation failed. */
  boolean ranOutOfMemory() {
    // With code 0, only a thread of a runtime that placed the fault in the source vouches for it.
    return ending()
        .filter(Fault::isFailedAllocation)
        .filter(fault -> code != 0 || !fault.place().isEmpty() || text.contains("\tat java."))
        .isPresent();
  }

  /** All that a checked build placed in the source, in order. */
  List<Fault> findings() {
    return announced(form -> form.codes().contains(SANITIZER))
        .sorted(Comparator.comparingInt(MatchResult::start))
        .map(this::fault)
        .filter(fault -> !fault.place().isEmpty())
        .toList();
  }

  /** Sentences for a reason: the fault or else the last words, then any hint. */
  Stream<String> gist() {
    Optional<String> lastWords =
        own()
            .strip()
            .lines()
            .reduce((earlier, later) -> later)
            .map(last -> "Its stderr ends: " + Excerpt.line(last.strip()));
    return Stream.of(
            ending().map(Fault::toString).or(() -> lastWords),
            HINT.matcher(text).results().findFirst().map(hint -> Excerpt.line(hint.group(1))),
            Optional.of(notes.hint()).filter(hint -> !hint.isEmpty()))
        .flatMap(Optional::stream);
  }

  /** The end of the text, or the part from the fault on where the end would miss that. */
  String excerpt() {
    String shown = own();
    return ending()
        .map(fault -> shown.lastIndexOf('\n', shown.lastIndexOf(fault.message())) + 1)
        .map(shown::substring)
        .filter(rest -> !Excerpt.tail(shown).contains(Excerpt.of(rest)))
        .map(Excerpt::of)
        .orElse(Excerpt.tail(shown));
  }

  /** The program's own words, with the user's file in place of our copy. */
  private String own() {
    String shown =
        HINT.matcher(text).replaceAll("").replaceAll("(file://)?/\\S*/\\.cartons-\\d+/\\d+/", "");
    return notes.builtAs().isEmpty()
        ? shown
        : shown.replaceAll(file(), Matcher.quoteReplacement(notes.source()));
  }

  private String file() {
    return "(?<![\\w.-])" + Pattern.quote(notes.builtAs());
  }

  private Stream<MatchResult> announced(Predicate<Form> wanted) {
    return FORMS.stream().filter(wanted).flatMap(form -> form.pattern().matcher(text).results());
  }

  /**
   * A Java exception that only wraps another, or arose outside the source, stands for its cause.
   */
  private Fault unwrapped(Fault outer) {
    Matcher cause = Pattern.compile("(?m)^Caused by: (.*)").matcher(text);
    return cause.find(outer.start() + 1)
            && (outer.place().isEmpty()
                || outer.message().endsWith(cause.group(1))
                || outer.message().endsWith("InInitializerError"))
        ? unwrapped(fault(cause.toMatchResult()))
        : outer;
  }

  /**
   * Its place is the innermost frame in the user's file: Python's last, or anybody else's first.
   */
  private Fault fault(MatchResult announcement) {
    int start = text.lastIndexOf('\n', announcement.start() - 1) + 1;
    int nextFinding = text.indexOf(": runtime error: ", announcement.end());
    Optional<MatchResult> python =
        Pattern.compile(file() + "\", line (\\d+)")
            .matcher(announcement.group())
            .results()
            .reduce((outer, inner) -> inner);
    Pattern frame = Pattern.compile(file() + ":(\\d+)|line (\\d+) of " + file());
    int end = nextFinding < 0 ? text.length() : text.lastIndexOf('\n', nextFinding);
    String report = text.substring(start, Math.max(announcement.end(), end));
    String place =
        python
            .or(() -> frame.matcher(report).results().findFirst())
            .filter(any -> !notes.builtAs().isEmpty())
            .map(found -> Printable.escape(notes.source()) + ":" + captured(found))
            .orElse("");
    return new Fault(captured(announcement), announcement.start(), place);
  }

  private static String captured(MatchResult either) {
    return either.group(either.group(1) == null ? 2 : 1);
  }
}
