package cartons.reference;

import cartons.model.Instance;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.apache.commons.math3.optim.linear.LinearConstraint;
import org.apache.commons.math3.optim.linear.LinearConstraintSet;
import org.apache.commons.math3.optim.linear.LinearObjectiveFunction;
import org.apache.commons.math3.optim.linear.NonNegativeConstraint;
import org.apache.commons.math3.optim.linear.PivotSelectionRule;
import org.apache.commons.math3.optim.linear.Relationship;
import org.apache.commons.math3.optim.linear.SimplexSolver;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;

/**
 * The problem as a transport programme, solved by the simplex method. It assumes nothing about
 * drinking order or which cartons to prefer.
 *
 * <p>One variable says how many cartons of one expiry are drunk on one day up to that expiry. A day
 * takes at most k, an expiry gives at most what there is, and the total is maximised. The matrix is
 * totally unimodular, so the optimum is whole. A drinking plan for the fridge extends to a largest
 * plan for all cartons, as any matching extends to a maximum one. Practical to about 30 days.
 */
public final class LinearProgramme {
  private record Variable(int expiry, int day) {}

  private LinearProgramme() {}

  /** The number of cartons in an optimal purchase, or -1 if the fridge forces waste. */
  public static int optimum(Instance instance) {
    int[] fridge = instance.fridgeExpiries();
    if (mostDrunk(fridge, instance.perDay()) < fridge.length) {
      return -1;
    }
    int[] all =
        IntStream.concat(IntStream.of(fridge), IntStream.of(instance.shopExpiries())).toArray();
    return mostDrunk(all, instance.perDay()) - fridge.length;
  }

  private static int mostDrunk(int[] expiries, int perDay) {
    int lastDay = expiries.length / perDay; // Nothing is left to drink after it.
    Map<Integer, Integer> supply = new TreeMap<>();
    for (int expiry : expiries) {
      supply.merge(Math.min(expiry, lastDay), 1, Integer::sum);
    }
    List<Variable> variables =
        supply.keySet().stream()
            .flatMap(
                expiry ->
                    IntStream.rangeClosed(0, expiry).mapToObj(day -> new Variable(expiry, day)))
            .toList();
    List<LinearConstraint> constraints = new ArrayList<>();
    supply.forEach(
        (expiry, cartons) ->
            constraints.add(atMost(cartons, variables, v -> v.expiry() == expiry)));
    IntStream.rangeClosed(0, lastDay)
        .forEach(day -> constraints.add(atMost(perDay, variables, v -> v.day() == day)));
    double most =
        new SimplexSolver()
            .optimize(
                new LinearObjectiveFunction(variables.stream().mapToDouble(v -> 1).toArray(), 0),
                new LinearConstraintSet(constraints),
                new NonNegativeConstraint(true),
                GoalType.MAXIMIZE,
                PivotSelectionRule.BLAND)
            .getValue();
    return (int) Math.round(most);
  }

  private static LinearConstraint atMost(
      int bound, List<Variable> variables, Predicate<Variable> counted) {
    double[] weights = variables.stream().mapToDouble(v -> counted.test(v) ? 1 : 0).toArray();
    return new LinearConstraint(weights, Relationship.LEQ, bound);
  }
}
