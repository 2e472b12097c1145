package cartons.model;

/** Buys as many shop cartons as can be drunk, together with the fridge's, before any expires. */
@FunctionalInterface
public interface Solver {
  /** Returns any optimal purchase, or {@link Answer#IMPOSSIBLE} if the fridge forces waste. */
  Answer solve(Instance instance);
}
