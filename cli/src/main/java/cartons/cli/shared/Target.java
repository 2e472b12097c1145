package cartons.cli.shared;

import cartons.cli.plain.Streams;
import cartons.harness.Candidate;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.Warning;
import java.io.IOException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Stream;

/**
 * Something under test.
 *
 * @param arguments those that name it, and its limits, on a command line
 * @param error why it cannot be judged, once that is known
 */
public record Target(
    String name, List<String> arguments, Candidate candidate, AtomicReference<IOException> error) {
  private static final Outcome NO_VERDICT = new Outcome(Status.RE, "", "", Usage.wall(0));

  public Target(String name, List<String> arguments, Candidate candidate) {
    this(name, arguments, candidate, new AtomicReference<>());
  }

  public static Target unusable(String name, Throwable cause) {
    return new Target(name, List.of(), input -> NO_VERDICT, new AtomicReference<>(asError(cause)));
  }

  private static IOException asError(Throwable cause) {
    return new IOException(Streams.explain(cause), cause);
  }

  public void requireUsable() throws IOException {
    IOException known = error.get();
    if (known != null) {
      throw known;
    }
  }

  /** Does some work on it. A failure of ours becomes its error, so that a batch can go on. */
  public <T> Optional<T> attempt(Supplier<T> work) {
    try {
      return error.get() == null ? Optional.of(work.get()) : Optional.empty();
    } catch (RuntimeException | StackOverflowError | OutOfMemoryError e) {
      error.compareAndSet(null, asError(e));
      return Optional.empty();
    }
  }

  /** Its candidate, with every run an {@link #attempt}. */
  public Candidate inBatch() {
    return candidate.compileError().isPresent()
        ? candidate
        : input -> attempt(() -> candidate.run(input)).orElse(NO_VERDICT);
  }

  /** The compiler's warnings go only with a failure, and an overrun is not told twice. */
  public List<Warning> warnings(Status verdict) {
    return candidate.warnings().stream()
        .filter(warning -> warning.kind() != Warning.Kind.COMPILER || verdict != Status.AC)
        .filter(warning -> warning.kind() != Warning.Kind.MEMORY || verdict != Status.MLE)
        .toList();
  }

  /** These words, and then its own arguments. */
  public List<String> after(String... words) {
    return Stream.concat(Stream.of(words), arguments.stream()).toList();
  }
}
