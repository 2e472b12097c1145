package cartons.harness.milk.wrong;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.checker.Checker;
import cartons.checker.Verdict;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.model.Answer;
import cartons.model.AnswerReader;
import cartons.model.Instance;
import cartons.model.Solver;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** A way to tell whether a program did on one input what a wrong solver does. */
@API(status = INTERNAL)
public enum Likeness {
  /** Two programs with one mistake may choose different cartons, but not a different number. */
  BY_COUNT,
  /** What a wrapped number does to the count depends on the algorithm. Where it wraps does not. */
  BY_VERDICT,
  // Each of the rest is a misprint of the indices, known by a repair that gets back the right ones.
  ZERO_BASED,
  SORTED,
  BY_EXPIRY;

  /** Whether a misprinted index shows depends on the cartons chosen, so a pass says nothing. */
  public boolean isMisprint() {
    return this != BY_COUNT && this != BY_VERDICT;
  }

  boolean alike(Solver wrong, Instance input, Outcome program) {
    if (isMisprint() && !program.failed()) {
      return true;
    }
    return switch (this) {
      case BY_COUNT -> countsAlike(wrong, input, program);
      case BY_VERDICT ->
          program.status()
              == (Checker.check(input, wrong.solve(input)).isAccepted() ? Status.AC : Status.WA);
      case ZERO_BASED -> mends(index -> index + 1, program, input);
      case SORTED -> unsorted(input).stream().anyMatch(repair -> mends(repair, program, input));
      case BY_EXPIRY -> mends(nextOfTheSameExpiry(input), program, input);
    };
  }

  private static boolean countsAlike(Solver wrong, Instance input, Outcome program) {
    Answer expected;
    try {
      expected = wrong.solve(input);
    } catch (IndexOutOfBoundsException overrun) {
      return program.failed(); // In C, what follows an overrun is anybody's guess.
    }
    Verdict verdict = Checker.check(input, expected);
    return verdict.isAccepted()
        ? !program.failed()
        : printed(program, input)
            .filter(answer -> answer.count() == expected.count())
            .filter(answer -> Checker.check(input, answer).getClass() == verdict.getClass())
            .isPresent();
  }

  private static boolean mends(IntUnaryOperator repair, Outcome program, Instance input) {
    return printed(program, input)
        .filter(answer -> !answer.isImpossible())
        .map(Answer::indices)
        .filter(indices -> IntStream.of(indices).allMatch(i -> i >= 0 && i <= input.shopSize()))
        .map(indices -> Answer.buying(IntStream.of(indices).map(repair).toArray()))
        .filter(mended -> Checker.check(input, mended).isAccepted())
        .isPresent();
  }

  private static List<IntUnaryOperator> unsorted(Instance input) {
    int[] order = WrongSearches.byExpiry(input, 1);
    return List.of(
        place -> place == 0 ? 0 : order[place - 1] + 1,
        place -> place == 0 ? 0 : order[order.length - place] + 1);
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

  /** The answer that a program gave, if that was a wrong one. */
  public static Optional<Answer> printed(Outcome program, Instance input) {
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
