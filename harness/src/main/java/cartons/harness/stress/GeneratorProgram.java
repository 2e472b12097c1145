package cartons.harness.stress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.Format;
import cartons.format.model.InvalidTextException;
import cartons.format.read.InputReader;
import cartons.harness.Outcome;
import cartons.harness.stress.evidence.Ruling;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** The user's generator. In its arguments, {@code {seed}} stands for the seed. */
@API(status = INTERNAL)
public record GeneratorProgram(Auxiliary program, List<String> arguments) {
  StressCase make(long seed, Optional<Format> format, Jury jury) {
    Outcome run = program.call(Call.generator(seed, arguments), Auxiliary.PATIENT_SECONDS, false);
    if (run.failed() || new String(run.output(), UTF_8).isBlank()) {
      return failure(jury, " failed", run.failed() ? run.reason() : "It printed nothing.");
    }
    try {
      return format.isPresent()
          ? new StressCase(jury, format.get().reader().read(run.output()))
          : new StressCase(
              jury,
              InputReader.decode(run.output()).replaceFirst("(?<!\n)\\z", "\n").getBytes(UTF_8));
    } catch (InvalidTextException e) {
      return failure(jury, " broke the format", "seed " + seed + ", " + e.getMessage());
    }
  }

  private StressCase failure(Jury jury, String what, String detail) {
    return StressCase.missing(jury, Ruling.of(Ruling.Kind.FAILED, program.name + what, detail));
  }
}
