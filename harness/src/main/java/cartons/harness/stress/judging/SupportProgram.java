package cartons.harness.stress.judging;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Candidate;
import cartons.harness.Outcome;
import cartons.harness.engine.Screening;
import cartons.model.Printable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** A reference, checker, validator or generator: a program of the user's that is not under test. */
@API(status = INTERNAL)
public final class SupportProgram {
  /** For any but the reference, which has limits of its own. */
  static final double PATIENT_SECONDS = 20;

  private static final Pattern ASSERTION =
      Pattern.compile(
          "Assertion(Error|Failed)|[Aa]ssertion (.* )?failed|Failed requirement|Check failed");

  public final String name;
  final Screening program;
  private final AtomicLong calls = new AtomicLong();

  public SupportProgram(String name, Candidate candidate) {
    this.name = Printable.escape(name);
    this.program = new Screening(candidate);
  }

  Outcome call(SupportRun call, double seconds, boolean fresh) {
    Screening limited = program.within(seconds);
    return fresh ? limited.decide(call) : limited.consult(call, calls.incrementAndGet());
  }

  /** Whether a run ended by refusing something on purpose. */
  static boolean failedAnAssertion(Outcome run) {
    return ASSERTION.matcher(run.reason()).find();
  }
}
