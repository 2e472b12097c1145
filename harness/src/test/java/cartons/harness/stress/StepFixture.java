package cartons.harness.stress;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.harness.Candidate;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.engine.CheckedBuild;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.input.Origin;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Checker;
import cartons.harness.stress.programs.NamedFiles;
import cartons.harness.stress.programs.Reference;
import cartons.harness.stress.programs.SupportProgram;
import cartons.harness.stress.programs.UserPrograms;
import cartons.harness.stress.programs.WordComparison;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

/** The values that a test of a single step needs. */
public abstract class StepFixture {
  protected final Evidence evidence = new Evidence();

  protected static StressInput input(String text) {
    return StressInput.of(text.getBytes(UTF_8), Origin.SMALL);
  }

  protected static Outcome ending(Status status, String reason) {
    return new Outcome(status, reason, "", Usage.wall(0.001));
  }

  /** The checker may be null. */
  protected static UserPrograms programs(
      Candidate reference, Candidate checker, OptionalDouble tolerance) {
    SupportProgram brute = new SupportProgram("brute", reference);
    return new UserPrograms(
        List.of(),
        Optional.of(new Reference(brute, CheckedBuild.NONE, NamedFiles.NONE, "", false)),
        Optional.ofNullable(checker)
            .map(check -> new Checker(new SupportProgram("check", check), false, true)),
        Optional.empty(),
        new WordComparison(tolerance, false, "brute"),
        NamedFiles.NONE);
  }
}
