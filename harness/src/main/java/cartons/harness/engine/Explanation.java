package cartons.harness.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Case;
import cartons.harness.Status;
import java.util.Optional;
import org.apiguardian.api.API;

/**
 * A failure, shrunk, with all that was seen of its cause.
 *
 * @param onset where it starts, if it needs an input too large to read
 * @param fault what the checked build found on the same input, with its line
 */
@API(status = INTERNAL)
public record Explanation<C extends Case>(
    Problem<C> problem,
    CounterExample<C> found,
    Optional<Remark> remark,
    Optional<Remark> onset,
    Optional<Growth> growth,
    Optional<String> fault) {
  /** An input of at most this weight can be taken in at a glance. */
  static final int READABLE = 100;

  /** Whether it times out on a tiny input, and on none like it was seen to end. */
  public boolean seemsEndless() {
    return found.outcome().status() == Status.TLE
        && found.ending() == CounterExample.Ending.SHRUNK
        && found.minimal().weight() <= READABLE
        && growth.filter(seen -> !seen.timings().isEmpty()).isEmpty();
  }

  /** A right output for the shrunk input, if one is known. */
  public Optional<byte[]> rightAnswer() {
    return problem.rightAnswer(found.minimal());
  }
}
