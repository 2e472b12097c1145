package cartons.harness.stress.judging;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.Format;
import cartons.format.model.InvalidTextException;
import cartons.format.read.InputReader;
import cartons.harness.Outcome;
import cartons.harness.stress.evidence.Examination;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** The user's generator. In its arguments, {@code {seed}} stands for the seed. */
@API(status = INTERNAL)
public record GeneratorProgram(SupportProgram program, List<String> arguments) {
  public StressCase make(long seed, Optional<Format> format, InputExaminer examiner) {
    Outcome run =
        program.call(SupportRun.generator(seed, arguments), SupportProgram.PATIENT_SECONDS, false);
    if (run.failed() || new String(run.output(), UTF_8).isBlank()) {
      return failure(examiner, " failed", run.failed() ? run.reason() : "It printed nothing.");
    }
    try {
      return format.isPresent()
          ? new StressCase(examiner, format.get().reader().read(run.output()))
          : new StressCase(
              examiner,
              InputReader.decode(run.output()).replaceFirst("(?<!\n)\\z", "\n").getBytes(UTF_8));
    } catch (InvalidTextException e) {
      return failure(examiner, " broke the format", "seed " + seed + ", " + e.getMessage());
    }
  }

  private StressCase failure(InputExaminer examiner, String what, String detail) {
    return StressCase.missing(
        examiner, Examination.of(Examination.Kind.FAILED, program.name + what, detail));
  }
}
