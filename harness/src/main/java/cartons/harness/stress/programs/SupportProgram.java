package cartons.harness.stress.programs;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Candidate;
import cartons.harness.Outcome;
import cartons.harness.engine.Screening;
import cartons.model.Printable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/**
 * A program of the user's that is not under test.
 *
 * @param fresh whether each call is a fresh process, and never takes a fast path
 */
@API(status = INTERNAL)
public record SupportProgram(String name, Screening runs, AtomicLong calls, boolean fresh) {
  /** For any but the reference, which has limits of its own. */
  static final double PATIENT_SECONDS = 20;

  private static final Pattern ASSERTION =
      Pattern.compile(
          "Assertion(Error|Failed)|[Aa]ssertion (.* )?failed|Failed requirement|Check failed");
  private static final Pattern STACK_TRACE =
      Pattern.compile("Traceback \\(most|Exception in thread|\\n +at |(?m)^goroutine \\d");

  public SupportProgram(String name, Candidate candidate) {
    this(Printable.escape(name), new Screening(candidate), new AtomicLong(), false);
  }

  SupportProgram afresh() {
    return new SupportProgram(name, runs, calls, true);
  }

  Outcome call(SupportRun call, double seconds) {
    Screening limited = runs.within(seconds);
    return fresh ? limited.decide(call) : limited.consult(call, calls.incrementAndGet());
  }

  /** Whether a run ended by refusing something on purpose. */
  static boolean failedAnAssertion(Outcome run) {
    return ASSERTION.matcher(run.reason()).find();
  }

  /** Whether a run ended with an uncaught error other than that. */
  static boolean threw(Outcome run) {
    return STACK_TRACE.matcher(run.log()).find() && !failedAnAssertion(run);
  }
}
