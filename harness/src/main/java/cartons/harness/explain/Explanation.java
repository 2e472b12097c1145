package cartons.harness.explain;

import cartons.harness.shrink.CounterExample;
import java.util.Optional;

/**
 * A failure, shrunk, with all that was seen of its cause.
 *
 * @param onset where it starts, if it needs an input too large to read
 * @param fault what the checked build found on the same input, with its line
 */
public record Explanation(
    CounterExample found,
    Optional<MistakeMatcher.Match> mistake,
    Optional<Onset> onset,
    Optional<Growth> growth,
    Optional<String> fault) {}
