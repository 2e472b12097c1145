package cartons.format.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.number.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;

/**
 * A rule on some names. A call has one use for each line of a choice that has its names.
 *
 * @param last the name that is known last
 * @param group a number that the uses of one call share, as they are checked together
 * @param overAllTests whether its list lies within a test, and goes on through all the tests
 */
@API(status = INTERNAL)
public record RuleUse(
    Rule rule,
    List<Expression> arguments,
    List<Name> names,
    Name last,
    int group,
    boolean overAllTests,
    Place place) {
  public boolean builds(Rule.Construction construction) {
    return rule.construction().contains(construction);
  }

  public boolean isOnEdges() {
    return rule.spelling().operands() == Rule.Operands.EDGE;
  }

  /** For an edge, the number of the first vertex. */
  public long firstVertex(Function<Name, Interval> ranges) {
    return ranges.apply(names.get(0)).low().min(ranges.apply(names.get(1)).low()).longValue();
  }

  /** Each two of the names differ. */
  public static List<Comparison> pairwiseDifferent(List<Name> names, Place place) {
    List<Comparison> pairs = new ArrayList<>();
    for (int i = 0; i < names.size(); i++) {
      for (Name other : names.subList(0, i)) {
        pairs.add(Comparison.of(other, "!=", names.get(i), place));
      }
    }
    return pairs;
  }

  @Override
  public String toString() {
    return place.text();
  }
}
