package cartons.harness.stress.examine;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Checker;
import cartons.harness.stress.programs.Finding;
import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Tests a checker with outputs that are spoiled on purpose. One spoiled output may happen to be
 * right, so a way of spoiling counts only if the checker takes every try of it, on every input
 * kept.
 */
final class SpoiledOutputs {
  private static final int KEPT = 8;
  private static final Pattern WORD = Pattern.compile("\\S+");
  private static final Pattern NO_SOLUTION = Pattern.compile("(?i)-1|no|impossible");

  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  private record Test(StressInput input, byte[] answer) {}

  /** Small inputs with their answers, by an output that the checker accepted. */
  private final Map<String, Test> accepted = new LinkedHashMap<>();

  /** Returns whether it was kept. */
  synchronized boolean keep(StressInput input, byte[] output, byte[] answer) {
    return accepted.size() < KEPT
        && input.isSmall()
        && !new String(output, UTF_8).isBlank()
        && accepted.putIfAbsent(new String(output, UTF_8).strip(), new Test(input, answer)) == null;
  }

  /** A spoiled output that the checker takes, if it takes all of some kind. */
  synchronized Optional<Finding> tryOn(Checker checker) {
    List<String> refusals =
        accepted.keySet().stream().filter(NO_SOLUTION.asMatchPredicate()).toList();
    Stream<Function<String, List<String>>> ways =
        Stream.of(
            right -> withWord(right, (first, later) -> later),
            right -> withWord(right, (first, later) -> first),
            right -> List.of(""),
            right -> refusals.contains(right) ? List.of() : refusals);
    return ways.flatMap(way -> takenEveryTime(checker, way).stream()).findFirst();
  }

  /** A checker that gives points takes an output if it gives as many as to the right one. */
  private Optional<Finding> takenEveryTime(Checker checker, Function<String, List<String>> way) {
    Finding first = null;
    for (Map.Entry<String, Test> kept : accepted.entrySet()) {
      Test test = kept.getValue();
      byte[] right = (kept.getKey() + "\n").getBytes(UTF_8);
      for (String text : way.apply(kept.getKey())) {
        byte[] spoiled = (text + "\n").getBytes(UTF_8);
        Checker.Reply reply = checker.ask(test.input, spoiled, test.answer);
        if (reply.ending() != Checker.Ending.ACCEPTS
            && !(reply.takes()
                && reply.takesAsWellAs(checker.ask(test.input, right, test.answer)))) {
          return Optional.empty();
        }
        if (first == null) {
          String seen =
              checker.program().name()
                  + " accepts an output that was spoiled on purpose: "
                  + (text.isEmpty() ? "nothing" : Finding.inline(spoiled))
                  + " in place of "
                  + Finding.inline(right)
                  + (reply.words().isEmpty() ? "." : ". It prints: " + reply.words());
          first = new Finding(Finding.Kind.SPOILED_OUTPUT, seen, test.input.text());
        }
      }
    }
    return Optional.ofNullable(first);
  }

  /** The text with one word changed in several ways, all of which can still be parsed. */
  private static List<String> withWord(String text, BinaryOperator<MatchResult> chooser) {
    MatchResult word = WORD.matcher(text).results().reduce(chooser).orElseThrow();
    Stream<String> others =
        word.group().matches("-?\\d+(\\.\\d+)?")
            ? Stream.of(
                "987654321",
                "-987654321",
                "0",
                "1",
                new BigDecimal(word.group()).add(BigDecimal.ONE).toPlainString())
            : Stream.of("spoiled", word.group().substring(1) + "?");
    return others
        .filter(other -> !other.equals(word.group()))
        .map(other -> text.substring(0, word.start()) + other + text.substring(word.end()))
        .toList();
  }
}
