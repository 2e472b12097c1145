package cartons.harness.engine;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.Case;
import cartons.harness.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.LongFunction;
import org.apiguardian.api.API;

/**
 * What the engine asks of a problem, beyond its {@link Cases} and what each {@link Case} knows of
 * itself.
 */
@API(status = INTERNAL)
public interface Problem<C extends Case> {
  /** What a case's size counts, as a plural that ends in s. */
  String unit();

  /** The one order by which shrinking goes down. Only equal cases tie. */
  Comparator<C> simplerFirst();

  /** The ways to propose simpler cases, cheapest first. */
  List<Consumer<ShrinkFilter<C>>> passes();

  /** Whether a proposal keeps the problem's rules. */
  default boolean isLegal(C proposal) {
    return true;
  }

  /**
   * A proposal to follow {@code best}, made ready to run; nothing if it proves illegal. Unlike
   * {@link #isLegal} this may be slow, and is asked just before the run.
   */
  default Optional<C> examined(C proposal, C best) {
    return Optional.of(proposal);
  }

  default Clock clock() {
    return Clock.SYSTEM;
  }

  /** Passes that may get from a large case to a small one in a single step. */
  default List<Consumer<ShrinkFilter<C>>> jumps() {
    return passes();
  }

  /** A right output, if one is known. */
  default Optional<byte[]> rightAnswer(C input) {
    return Optional.empty();
  }

  /** Like inputs of other sizes, if it is known how this one was made. */
  default Optional<Scale<C>> scale(C input) {
    return Optional.empty();
  }

  /** Like inputs with lower values. */
  default Optional<Scale<C>> valueScale(C input) {
    return Optional.empty();
  }

  /** The smallest like input that fails as a large one did, found within about {@code seconds}. */
  default Optional<Onset<C>> onset(Screening program, Failure<C> failure, double seconds) {
    return Optional.empty();
  }

  /** Whether a shrunk failure outlasts a review. If not, the hunt goes on. */
  default boolean passesReview(Screening program, CounterExample<C> found) {
    return true;
  }

  /** Whether a failure is like one that a review has withdrawn, and so does not count. */
  default boolean isWithdrawn(Failure<C> failure) {
    return false;
  }

  /** More to say of a failure. */
  default Optional<Remark> remark(Screening program, CounterExample<C> found, int jobs) {
    return Optional.empty();
  }

  /** One measure of an input, by name, and a like legal input for a smaller measure. */
  record Scale<C>(String name, long size, LongFunction<Optional<C>> resized) {
    public static final String SIZE = "n";
  }

  /** Where a failure starts, and how to say so. */
  record Onset<C extends Case>(Failure<C> failure, Remark remark) {}
}
