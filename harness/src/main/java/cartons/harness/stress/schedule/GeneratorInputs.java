package cartons.harness.stress.schedule;

import static java.nio.charset.StandardCharsets.UTF_8;

import cartons.format.Format;
import cartons.format.model.InvalidTextException;
import cartons.format.read.InputReader;
import cartons.harness.Outcome;
import cartons.harness.stress.evidence.Evidence;
import cartons.harness.stress.input.Origin;
import cartons.harness.stress.input.StressInput;
import cartons.harness.stress.programs.Examination;
import cartons.harness.stress.programs.Generator;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** What the user's generator prints, read by the format if there is one. */
record GeneratorInputs(Generator generator, Optional<Format> format, long seed, Evidence evidence)
    implements InputSource {
  private static final int SEEDS_APART = 1_000_000;

  @Override
  public Optional<StressInput> make(long number, EarlierRounds earlier, BooleanSupplier timeIsUp) {
    long own = Math.floorMod((seed - 1) * SEEDS_APART + number, Integer.MAX_VALUE) + 1L;
    Outcome run = generator.run(own);
    if (run.failed() || new String(run.output(), UTF_8).isBlank()) {
      return failure(" failed", run.failed() ? run.reason() : "It printed nothing.");
    }
    if (format.isEmpty()) {
      String text = InputReader.decode(run.output()).replaceFirst("(?<!\n)\\z", "\n");
      return Optional.of(StressInput.of(text.getBytes(UTF_8), Origin.SMALL));
    }
    try {
      return Optional.of(StressInput.of(format.get().reader().read(run.output()), Origin.SMALL));
    } catch (InvalidTextException e) {
      return failure(" broke the format", "seed " + own + ", " + e.getMessage());
    }
  }

  private Optional<StressInput> failure(String what, String detail) {
    evidence.notMade(
        Examination.of(Examination.Kind.FAILED, generator.program().name() + what, detail));
    return Optional.empty();
  }
}
