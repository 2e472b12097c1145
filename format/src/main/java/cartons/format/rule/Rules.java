package cartons.format.rule;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.Rule;
import cartons.format.rule.graph.Acyclic;
import cartons.format.rule.graph.Connected;
import cartons.format.rule.graph.Parents;
import cartons.format.rule.graph.Reachable;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Every rule that a format can call. */
@API(status = INTERNAL)
public final class Rules {
  private static final List<Rule> ALL =
      List.of(
          new Distinct(),
          new Permutation(),
          new Unique(),
          new Order("sorted", 1, false),
          new Order("increasing", 1, true),
          new Order("nonincreasing", -1, false),
          new Order("decreasing", -1, true),
          new Membership("in", true),
          new Membership("not in", false),
          new Connected("tree", false),
          new Connected("connected", true),
          new Simple("simple", false),
          new Simple("distinctEdges", true),
          new Acyclic(),
          new Reachable("reachable", true),
          new Reachable("joined", false),
          new Parents(),
          new Balanced(),
          new LongNumber("number", List.of()),
          new LongNumber("numberUpToTenTo", List.of("the exponent")),
          new Spaced());

  private Rules() {}

  public static String allSpellings() {
    return ALL.stream().map(rule -> rule.spelling().word()).collect(joining(", "));
  }

  public static Optional<Rule> spelled(String word) {
    return ALL.stream().filter(rule -> rule.spelling().word().equals(word)).findFirst();
  }
}
