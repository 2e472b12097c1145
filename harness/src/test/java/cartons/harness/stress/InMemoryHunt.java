package cartons.harness.stress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.format.Format;
import cartons.harness.Candidate;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.engine.Budget;
import cartons.harness.engine.CheckedBuild;
import cartons.harness.engine.CounterExample;
import cartons.harness.engine.Explanation;
import cartons.harness.engine.Investigation;
import cartons.harness.engine.Shard;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.evidence.Finding;
import cartons.harness.stress.judging.CheckerFiles;
import cartons.harness.stress.judging.CheckerProgram;
import cartons.harness.stress.judging.GeneratorProgram;
import cartons.harness.stress.judging.InputExaminer;
import cartons.harness.stress.judging.NamedFiles;
import cartons.harness.stress.judging.OutputJudge;
import cartons.harness.stress.judging.StressCase;
import cartons.harness.stress.judging.SupportProgram;
import cartons.harness.stress.judging.WordComparison;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Stream;

/** A hunt whose programs are functions of a list of numbers, so that it starts no process. */
final class InMemoryHunt {
  private static final Usage INSTANT = Usage.wall(0);

  /** Thrown by a program that ends in some other way than by printing. */
  static final class Ending extends RuntimeException {
    private static final long serialVersionUID = 1;
    final Status status;

    Ending(Status status, String reason) {
      super(reason);
      this.status = status;
    }
  }

  String format = "n; a[n]; 1 <= n <= 1200; 1 <= a <= 1000";
  long budget = 400;
  long seed = 1;
  int jobs = 1;
  double shrinkSeconds = 60;
  Optional<SupportProgram> reference = Optional.empty();
  Optional<CheckerProgram> checker = Optional.empty();
  Optional<GeneratorProgram> generator = Optional.empty();
  List<SupportProgram> validators = List.of();
  CheckedBuild checkedReference = CheckedBuild.NONE;
  OptionalDouble tolerance = OptionalDouble.empty();
  final Evidence evidence = new Evidence();
  StressCases cases;

  static Candidate program(Function<String, Object> body) {
    return input -> {
      try {
        Object printed = body.apply(new String(input.content().bytes(), UTF_8));
        byte[] output = (printed + "\n").getBytes(UTF_8);
        return input
            .content()
            .judgeExit(0, output, "", INSTANT)
            .orElseGet(() -> input.content().judge(output, INSTANT));
      } catch (Ending e) {
        return new Outcome(e.status, e.getMessage(), "", INSTANT);
      }
    };
  }

  /** A program that reads the numbers after the first. */
  static Candidate onList(Function<long[], Object> body) {
    return program(
        text ->
            body.apply(
                Stream.of(text.strip().split("\\s+"))
                    .skip(1)
                    .mapToLong(Long::parseLong)
                    .toArray()));
  }

  InMemoryHunt reference(Function<long[], Object> body) {
    reference = Optional.of(new SupportProgram("brute", onList(body)));
    return this;
  }

  /**
   * A checker that is given the output and the answer, and returns its exit code and its stderr.
   */
  InMemoryHunt checker(BiFunction<String, String, Map.Entry<Integer, String>> body) {
    Candidate program =
        input -> {
          Map<String, byte[]> files = CheckerFiles.of(input);
          Map.Entry<Integer, String> end =
              body.apply(
                  new String(files.getOrDefault("output", new byte[0]), UTF_8).strip(),
                  new String(files.get("answer"), UTF_8).strip());
          Status status =
              input
                  .content()
                  .judgeExit(end.getKey(), new byte[0], "", INSTANT)
                  .map(Outcome::status)
                  .orElse(Status.RE);
          return new Outcome(
              status,
              status == Status.AC ? "" : end.getValue().lines().reduce("", (a, b) -> b),
              end.getValue(),
              INSTANT);
        };
    checker = Optional.of(new CheckerProgram(new SupportProgram("check", program), false));
    return this;
  }

  InputExaminer examiner() {
    return new InputExaminer(
        reference,
        checkedReference,
        validators,
        new OutputJudge(checker, new WordComparison(tolerance, false, "brute"), evidence),
        NamedFiles.NONE);
  }

  StressCases cases() throws IOException {
    cases =
        cases != null
            ? cases
            : new StressCases(
                format.isEmpty() ? Optional.empty() : Optional.of(Format.parse(format)),
                "",
                generator,
                examiner(),
                seed,
                new Shard(1, 1));
    return cases;
  }

  Optional<CounterExample<StressCase>> hunt(Candidate solution) throws IOException {
    cases().start(true, Budget.of(budget, null));
    return new Investigation<>(
            new StressProblem(cases), solution, CheckedBuild.NONE, shrinkSeconds, jobs)
        .hunt(cases, Budget.of(budget, null), new Investigation.Listener() {})
        .explained()
        .map(Explanation::found);
  }

  /** The texts of the warnings on a solution that must pass. */
  List<String> weaknesses(Function<long[], Object> solution) throws IOException {
    assertThat(hunt(onList(solution))).isEmpty();
    return cases.judgePass().stream().map(Finding::text).toList();
  }
}
