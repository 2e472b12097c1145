package cartons.format.edit;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.input.InputValues;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.function.LongFunction;
import org.apiguardian.api.API;

/** Takes proposals for a simpler input, and keeps the simplest that still does what is wanted. */
@API(status = INTERNAL)
public interface Proposals {
  /** The ways to propose, cheapest first. The first may reach a small input in a single step. */
  List<Consumer<Proposals>> PASSES =
      List.of(
          Removals::keepEnds,
          each -> Removals.runs(each, 16),
          Simplifications::together,
          each -> Removals.runs(each, Integer.MAX_VALUE),
          Removals::edges,
          Simplifications::equalOnes,
          Simplifications::alone,
          Simplifications::letters,
          Removals::pairs,
          Simplifications::inPairs);

  InputValues best();

  /** Whether more proposals are wanted. */
  boolean isOpen();

  /** No proposal with a longer list or word than this is wanted. */
  default int longestWanted() {
    return Integer.MAX_VALUE;
  }

  /** Whether a pass that makes many proposals, and seldom gains, is worth it. */
  boolean areCheap();

  /** Offers proposals until one is taken, and returns its number, or -1. */
  int offerFirst(int count, IntFunction<Optional<InputValues>> proposal);

  /** Offers the proposal for a number below {@code current}, as low as is taken. */
  void lower(long current, LongFunction<Optional<InputValues>> proposal);
}
