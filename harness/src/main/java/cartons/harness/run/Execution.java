package cartons.harness.run;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Input;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * One run, before anybody has judged what it printed.
 *
 * @param failure how it failed, if it did not end normally within its bounds
 * @param code its exit code; as in a shell, 128 + n means signal n
 * @param stderr the end of what it wrote there, unescaped
 * @param crowded whether other runs were beside it for much of its time
 */
@API(status = INTERNAL)
@SuppressWarnings("ArrayRecordComponent") // Executions are never compared or modified.
public record Execution(
    Optional<Outcome> failure,
    int code,
    byte[] output,
    String stderr,
    Usage usage,
    boolean crowded) {
  /** Whether it was stopped, or ended, with this verdict. */
  public boolean is(Status status) {
    return failure.filter(outcome -> outcome.status() == status).isPresent();
  }

  /** Its failure, or else the verdict on its output. */
  public Outcome outcome(Input input) {
    Optional<Outcome> byCode =
        failure.isEmpty() || is(Status.RE)
            ? input.content().judgeExit(code, output, stderr, usage)
            : Optional.empty();
    return byCode.or(() -> failure).orElseGet(() -> input.content().judge(output, usage));
  }
}
