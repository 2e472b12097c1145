package cartons.harness.explain;

import cartons.harness.shrink.CounterExample;
import java.util.Optional;

/** A failure, shrunk, with all that was seen of its cause. */
public record Explanation(
    CounterExample found,
    Optional<MistakeMatcher.Match> mistake,
    Optional<Onset> onset,
    Optional<Growth> growth,
    Optional<String> fault) {}
