package cartons.harness.program;

import cartons.harness.Excerpt;
import cartons.harness.build.Executable;
import cartons.model.Printable;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What a failing program wrote to stderr, read for its gist and for a line of its source. */
record Stderr(String text, Executable.Notes notes) {
  private static final Pattern OUT_OF_MEMORY =
      Pattern.compile(
          "OutOfMemory(Error|Exception)|\\bMemoryError|std::bad_alloc|out of memory|memory"
              + " allocation of");
  private static final Pattern SANITIZER_CANNOT_START =
      Pattern.compile(
          ".*(ReserveShadowMemoryRange|Shadow memory range|ASan runtime does not come first"
              + "|Sanitizer: CHECK failed).*|(AddressSanitizer:DEADLYSIGNAL\\n){3}");

  /** The ways in which runtimes announce a fault, most telling first. Group 1 is the fault. */
  private static final List<Pattern> HEADLINES =
      Stream.of(
              ": runtime error: (.*)",
              "(Assertion .* failed)",
              "^terminate called after (throwing .*)",
              "ERROR: (AddressSanitizer: [\\w-]+)",
              "^Caused by: (.*)",
              "^Exception in thread \".*?\" (.*)",
              "^([\\w.$]*(?:Error|Exception)\\b(?:: .*)?)$",
              "^panic: (.*)",
              "panicked at .*:\\n(.*)",
              "(panicked at .*)",
              "^(Runtime error \\d+)")
          .map(regex -> Pattern.compile(regex, Pattern.MULTILINE))
          .toList();

  boolean ranOutOfMemory() {
    return OUT_OF_MEMORY.matcher(text).find();
  }

  void requireSanitizersStarted() throws IOException {
    Matcher trouble = SANITIZER_CANNOT_START.matcher(text);
    if (trouble.find()) {
      throw new IOException("the sanitizers cannot run here: " + Excerpt.line(trouble.group()));
    }
  }

  /** The fault with its place in the user's source, if both were given. */
  Optional<String> located() {
    return headline()
        .flatMap(fault -> line(fault).map(line -> line + ": " + Excerpt.line(fault.group(1))));
  }

  /** One sentence for a reason; empty if nothing was written. */
  String gist() {
    return located()
        .or(() -> headline().map(fault -> Excerpt.line(fault.group(1))))
        .or(
            () ->
                text.strip()
                    .lines()
                    .reduce((earlier, later) -> later)
                    .map(last -> "Its stderr ends: " + Excerpt.line(last.strip())))
        .orElse("");
  }

  /** The end of the text, or the part from the headline on where the end would miss that. */
  String excerpt() {
    String shown = text.replaceAll("/\\S*/\\.cartons-\\d+/\\d+/", "");
    return headline()
        .map(fault -> shown.substring(shown.lastIndexOf('\n', shown.indexOf(fault.group(1))) + 1))
        .filter(rest -> !Excerpt.tail(shown).contains(Excerpt.of(rest)))
        .map(Excerpt::of)
        .orElse(Excerpt.tail(shown));
  }

  private Optional<MatchResult> headline() {
    return HEADLINES.stream().flatMap(each -> each.matcher(text).results().limit(1)).findFirst();
  }

  /** The innermost frame in the user's file: the last in a Python traceback, else the first. */
  private Optional<String> line(MatchResult fault) {
    if (notes.builtAs().isEmpty()) {
      return Optional.empty();
    }
    String file = "(?<![\\w.-])" + Pattern.quote(notes.builtAs());
    Optional<MatchResult> python =
        Pattern.compile(file + "\", line (\\d+)")
            .matcher(text.substring(0, fault.end()))
            .results()
            .reduce((outer, inner) -> inner);
    Pattern frame = Pattern.compile(file + ":(\\d+)|line (\\d+) of " + file);
    String after = text.substring(text.lastIndexOf('\n', fault.start() - 1) + 1);
    return python
        .or(() -> frame.matcher(after).results().findFirst())
        .map(place -> place.group(1) == null ? place.group(2) : place.group(1))
        .map(line -> Printable.escape(notes.source()) + ":" + line);
  }
}
