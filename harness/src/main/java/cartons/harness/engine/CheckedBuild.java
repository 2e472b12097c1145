package cartons.harness.engine;

import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Candidate;
import cartons.harness.Case;
import cartons.harness.Outcome;
import cartons.harness.Workers;
import cartons.harness.system.Shutdown;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A candidate's checked build, used where it can be had. */
@API(status = INTERNAL)
public final class CheckedBuild {
  /** For a user who wants none. */
  public static final CheckedBuild NONE = new CheckedBuild(Optional::empty, why -> {});

  private final Shutdown.Step<Optional<Candidate>> build;
  private final Consumer<String> trouble;
  private @Nullable CompletableFuture<Optional<Candidate>> built;

  /** {@code trouble} is told why the build cannot be used, if it cannot. */
  public CheckedBuild(Shutdown.Step<Optional<Candidate>> build, Consumer<String> trouble) {
    this.build = build;
    this.trouble = trouble;
  }

  /** Starts building, unless that has been done. */
  public synchronized void prepare() {
    if (built == null) {
      built = CompletableFuture.supplyAsync(() -> attempt(build), Workers::startDaemon);
    }
  }

  /** Waits for any build, so that no compiler outlives the work. */
  public synchronized void await() {
    if (built != null) {
      built.join();
    }
  }

  <T> Optional<T> use(Function<Screening, Optional<T>> work) {
    prepare();
    return attempt(
        () -> requireNonNull(built).join().flatMap(checked -> work.apply(new Screening(checked))));
  }

  private <T> Optional<T> attempt(Shutdown.Step<Optional<T>> step) {
    try {
      return step.run();
    } catch (IOException | UncheckedIOException e) {
      Throwable cause = e instanceof UncheckedIOException ? requireNonNull(e.getCause()) : e;
      trouble.accept(String.valueOf(cause.getMessage()));
      return Optional.empty();
    }
  }

  /** The fault that it finds on an input, with its line. */
  public Optional<String> faultOn(Case input) {
    return use(
        checked -> Optional.of(checked.decide(input)).filter(Outcome::failed).map(Outcome::reason));
  }
}
