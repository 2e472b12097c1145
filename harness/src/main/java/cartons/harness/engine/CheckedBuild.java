package cartons.harness.engine;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Candidate;
import cartons.harness.Case;
import cartons.harness.Outcome;
import cartons.harness.system.Shutdown;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apiguardian.api.API;

/** A candidate's checked build, used where it can be had. */
@API(status = INTERNAL)
public final class CheckedBuild {
  /** For a user who wants none. */
  public static final CheckedBuild NONE = new CheckedBuild(Optional::empty, why -> {});

  private final Shutdown.Step<Optional<Candidate>> build;
  private final Consumer<String> trouble;

  /** {@code trouble} is told why the build cannot be used, if it cannot. */
  public CheckedBuild(Shutdown.Step<Optional<Candidate>> build, Consumer<String> trouble) {
    this.build = build;
    this.trouble = trouble;
  }

  <T> Optional<T> use(Function<Screening, Optional<T>> work) {
    try {
      return build.run().flatMap(checked -> work.apply(new Screening(checked, false)));
    } catch (IOException | UncheckedIOException e) {
      trouble.accept(
          String.valueOf(
              (e instanceof UncheckedIOException ? requireNonNull(e.getCause()) : e).getMessage()));
      return Optional.empty();
    }
  }

  /** The fault that it finds on an input, with its line. */
  Optional<String> faultOn(Case input) {
    return use(
        checked -> Optional.of(checked.decide(input)).filter(Outcome::failed).map(Outcome::reason));
  }
}
