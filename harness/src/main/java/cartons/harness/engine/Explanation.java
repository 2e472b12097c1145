package cartons.harness.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Case;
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
  /** A right output for the shrunk input, if one is known. */
  public Optional<byte[]> rightAnswer() {
    return problem.rightAnswer(found.minimal());
  }
}
