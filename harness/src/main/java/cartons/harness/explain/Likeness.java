package cartons.harness.explain;

import cartons.checker.Checker;
import cartons.checker.Verdict;
import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.model.Answer;
import cartons.model.AnswerReader;
import cartons.model.Instance;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * Whether a program did on one input what a wrong solver does. Two programs with one mistake may
 * choose different cartons, so they are compared by their count, and by whether they were right.
 */
final class Likeness {
  /** What a wrapped number does to the count depends on the algorithm. Where it wraps does not. */
  private static final Set<String> OVERFLOWS =
      Set.of("capacity-overflow", "capacity-unsigned", "capped-overflow");

  private Likeness() {}

  static boolean alike(KnownMistake mistake, Instance input, Outcome program) {
    Optional<Answer> printed = answer(program, input);
    List<IntUnaryOperator> repairs = repairs(mistake.name(), input);
    if (!repairs.isEmpty()) {
      // Whether a misprinted index shows depends on the cartons chosen, so a pass says nothing.
      return !program.failed()
          || printed
              .filter(answer -> repairs.stream().anyMatch(repair -> mends(repair, answer, input)))
              .isPresent();
    }
    Answer expected;
    try {
      expected = mistake.wrong().solver().solve(input);
    } catch (IndexOutOfBoundsException overrun) {
      return program.failed(); // In C, what follows an overrun is anybody's guess.
    }
    Verdict verdict = Checker.check(input, expected);
    if (verdict.isAccepted() || OVERFLOWS.contains(mistake.name())) {
      return verdict.isAccepted() ? !program.failed() : program.status() == Status.WA;
    }
    return printed
        .filter(answer -> answer.count() == expected.count())
        .filter(answer -> Checker.check(input, answer).getClass() == verdict.getClass())
        .isPresent();
  }

  /** How often a program must fail on these inputs, where {@link #alike} lets any pass stand. */
  static long leastFailures(KnownMistake mistake, List<Instance> inputs) {
    Candidate solver = Candidate.of(mistake.wrong().solver());
    return repairs(mistake.name(), inputs.get(0)).isEmpty()
        ? 0
        : inputs.stream().filter(input -> solver.run(new Input(input)).failed()).count() * 3 / 4;
  }

  /** Whether an answer is right once a misprint is undone. */
  private static boolean mends(IntUnaryOperator repair, Answer answer, Instance input) {
    return IntStream.of(answer.indices()).allMatch(index -> index >= 0 && index <= input.shopSize())
        && !answer.isImpossible()
        && Checker.check(input, Answer.buying(IntStream.of(answer.indices()).map(repair).toArray()))
            .isAccepted();
  }

  /** For a mistake in the printing of indices, the ways to get back the ones that were meant. */
  private static List<IntUnaryOperator> repairs(String mistake, Instance input) {
    return switch (mistake) {
      case "zero-based" -> List.of(index -> index + 1);
      case "sorted-indices" -> {
        int[] order = byExpiry(input);
        yield List.of(
            place -> place == 0 ? 0 : order[place - 1],
            place -> place == 0 ? 0 : order[order.length - place]);
      }
      case "index-by-expiry" -> List.of(nextOfTheSameExpiry(input));
      default -> List.of();
    };
  }

  private static int[] byExpiry(Instance input) {
    return IntStream.range(0, input.shopSize())
        .mapToLong(i -> (long) input.shopExpiry(i) << 32 | (i + 1))
        .sorted()
        .mapToInt(key -> (int) key)
        .toArray();
  }

  /** Gives each mention of an expiry a carton of its own, if every mention is of one carton. */
  private static IntUnaryOperator nextOfTheSameExpiry(Instance input) {
    Map<Integer, Deque<Integer>> unused = new HashMap<>();
    Map<Integer, Integer> mentioned = new HashMap<>();
    for (int i = 0; i < input.shopSize(); i++) {
      unused.computeIfAbsent(input.shopExpiry(i), day -> new ArrayDeque<>()).add(i + 1);
    }
    return index -> {
      int expiry = index == 0 ? -1 : input.shopExpiry(index - 1);
      Deque<Integer> left = unused.getOrDefault(expiry, new ArrayDeque<>());
      return left.isEmpty() || mentioned.computeIfAbsent(expiry, day -> index) != index
          ? 0
          : left.remove();
    };
  }

  private static Optional<Answer> answer(Outcome program, Instance input) {
    try {
      return program.status() == Status.WA
          ? Optional.of(
              AnswerReader.read(new ByteArrayInputStream(program.output()), input.shopSize()))
          : Optional.empty();
    } catch (IOException notAnAnswer) {
      return Optional.empty();
    }
  }
}
