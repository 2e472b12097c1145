package cartons.harness.stress.programs;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Outcome;
import java.util.List;
import org.apiguardian.api.API;

/** Prints an input for a seed. In its arguments, {@code {seed}} stands for the seed. */
@API(status = INTERNAL)
public record Generator(SupportProgram program, List<String> arguments) {
  /** A run that passed has the input as its output. */
  public Outcome run(long seed) {
    return program.call(SupportRun.generator(seed, arguments), SupportProgram.PATIENT_SECONDS);
  }
}
