package cartons.harness.stress;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.harness.Candidate;
import cartons.harness.Case;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;

/** A program that is a function, and that moves a clock on by the time that it says it takes. */
record InMemoryProgram(
    Function<Case, Object> body, ToDoubleFunction<Case> cost, DoubleAdder clock, double limit)
    implements Candidate {
  /** Thrown by a program that ends in some other way than by printing. */
  static final class Ending extends RuntimeException {
    private static final long serialVersionUID = 1;
    final Status status;

    Ending(Status status, String stderr) {
      super(stderr);
      this.status = status;
    }
  }

  /** Returned by a program that has more to say than its output. */
  record Exit(int code, String stdout, String stderr) {}

  InMemoryProgram costing(ToDoubleFunction<long[]> seconds) {
    return new InMemoryProgram(body, input -> seconds.applyAsDouble(list(input)), clock, limit);
  }

  static String text(Case input) {
    return new String(input.bytes(), UTF_8);
  }

  /** The numbers after the first. */
  static long[] list(Case input) {
    return Stream.of(text(input).strip().split("\\s+"))
        .skip(1)
        .mapToLong(Long::parseLong)
        .toArray();
  }

  @Override
  public Candidate withTimeLimit(DoubleUnaryOperator change) {
    return new InMemoryProgram(body, cost, clock, change.applyAsDouble(limit));
  }

  @Override
  public Outcome run(Input given) {
    Case input = given.content();
    double seconds = cost.applyAsDouble(input);
    try {
      if (seconds > limit) {
        throw new Ending(Status.TLE, "");
      }
      Object result = body.apply(input);
      Exit exit = result instanceof Exit own ? own : new Exit(0, result + "\n", "");
      Usage usage = spend(seconds);
      byte[] output = exit.stdout.getBytes(UTF_8);
      Outcome outcome =
          input
              .judgeExit(exit.code, output, exit.stderr, usage)
              .orElseGet(
                  () ->
                      exit.code == 0
                          ? input.judge(output, usage)
                          : new Outcome(Status.RE, "", exit.stderr, usage));
      return outcome.failed() && exit.code != 0
          ? outcome.withReason(lastLine(exit.stderr))
          : outcome;
    } catch (Ending e) {
      Usage usage = spend(e.status == Status.TLE ? limit : seconds);
      return new Outcome(e.status, lastLine(e.getMessage()), e.getMessage(), usage);
    }
  }

  private Usage spend(double seconds) {
    clock.add(seconds);
    return Usage.wall(seconds);
  }

  private static String lastLine(String text) {
    return text.lines().reduce("", (earlier, later) -> later);
  }
}
