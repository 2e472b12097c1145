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
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.apiguardian.api.API;

/** A way to tell whether a program did on one input what a wrong solver does. */
@API(status = INTERNAL)
public sealed interface Likeness {
  boolean alike(Solver wrong, Instance input, Outcome program);

  /** Two programs with one mistake may choose different cartons, but not a different number. */
  record ByCount() implements Likeness {
    @Override
    public boolean alike(Solver wrong, Instance input, Outcome program) {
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
  }

  /** What a wrapped number does to the count depends on the algorithm. Where it wraps does not. */
  record ByVerdict() implements Likeness {
    @Override
    public boolean alike(Solver wrong, Instance input, Outcome program) {
      return program.status()
          == (Checker.check(input, wrong.solve(input)).isAccepted() ? Status.AC : Status.WA);
    }
  }

  /** Whether a misprinted index shows depends on the cartons chosen, so a pass says nothing. */
  record ByRepair(Function<Instance, List<IntUnaryOperator>> repairs) implements Likeness {
    @Override
    public boolean alike(Solver wrong, Instance input, Outcome program) {
      return !program.failed()
          || printed(program, input)
              .filter(
                  answer ->
                      repairs.apply(input).stream()
                          .anyMatch(repair -> mends(repair, answer, input)))
              .isPresent();
    }

    private static boolean mends(IntUnaryOperator repair, Answer answer, Instance input) {
      return IntStream.of(answer.indices())
              .allMatch(index -> index >= 0 && index <= input.shopSize())
          && !answer.isImpossible()
          && Checker.check(
                  input, Answer.buying(IntStream.of(answer.indices()).map(repair).toArray()))
              .isAccepted();
    }
  }

  /** The answer that a program gave, if that was a wrong one. */
  static Optional<Answer> printed(Outcome program, Instance input) {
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
