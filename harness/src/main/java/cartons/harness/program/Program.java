package cartons.harness.program;

import cartons.harness.Candidate;
import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Warning;
import cartons.harness.system.Shutdown;
import cartons.harness.system.Unchecked;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.DoubleUnaryOperator;

/**
 * An outside program as a candidate. Its variants share the judge, and so the warnings.
 *
 * @param seconds where its runs are cut off
 * @param trusted whether its server is still believed
 * @param checked builds it with checks, if its language has them
 */
record Program(
    ProgramJudge judge,
    double seconds,
    boolean overlookMemory,
    AtomicBoolean trusted,
    Shutdown.Step<Optional<Candidate>> checked)
    implements Candidate {
  Program(ProgramJudge judge, double seconds, Shutdown.Step<Optional<Candidate>> checked) {
    this(judge, seconds, false, new AtomicBoolean(judge.hasServer()), checked);
  }

  @Override
  public Outcome run(Input input) {
    return Unchecked.get(() -> judge.verdict(input, seconds, overlookMemory));
  }

  @Override
  public Candidate withTimeLimit(DoubleUnaryOperator change) {
    return new Program(judge, change.applyAsDouble(seconds), overlookMemory, trusted, checked);
  }

  @Override
  public Candidate overlookingMemory() {
    return new Program(judge, seconds, true, trusted, checked);
  }

  @Override
  public Candidate fastPath() {
    return trusted.get() ? this::screen : this;
  }

  @Override
  public void dropFastPath() {
    trusted.set(false);
  }

  @Override
  public Optional<Candidate> checkedBuild() throws IOException {
    return checked.run();
  }

  @Override
  public List<Warning> warnings() {
    return judge.warnings();
  }

  /** A fresh process stands in where the server does not work, or cannot tell. */
  private Outcome screen(Input input) {
    if (trusted.get()) {
      try {
        Optional<Outcome> screened = judge.screen(input, seconds);
        if (screened.isPresent()) {
          return screened.get();
        }
      } catch (IOException serverDoesNotWork) {
        dropFastPath();
      }
    }
    return run(input);
  }
}
