package cartons.format.rule;

import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.Rule;
import cartons.format.model.Rule.Operands;
import cartons.format.model.Rule.Spelling;
import cartons.format.rule.graph.Acyclic;
import cartons.format.rule.graph.Connected;
import cartons.format.rule.graph.Parents;
import cartons.format.rule.graph.Reachable;
import java.util.List;
import java.util.Optional;
import org.apiguardian.api.API;

/** Every rule that a format can call, and how each call is written. */
@API(status = INTERNAL)
public final class Rules {
  private static final String VERTICES = "the number of vertices";
  private static final List<String> PATH_ENDS = List.of("the first vertex", "the last vertex");

  private static final List<Rule> ALL =
      List.of(
          new Distinct(new Spelling("distinct", Operands.TUPLE)),
          new Permutation(new Spelling("permutation", Operands.EACH_INTEGER)),
          new Unique(new Spelling("unique", Operands.POOL)),
          new Order(new Spelling("sorted", Operands.EACH_NAME), 1, false),
          new Order(new Spelling("increasing", Operands.EACH_NAME), 1, true),
          new Order(new Spelling("nonincreasing", Operands.EACH_NAME), -1, false),
          new Order(new Spelling("decreasing", Operands.EACH_NAME), -1, true),
          new Membership(new Spelling("in", Operands.MEMBER, "the list"), true),
          new Membership(new Spelling("not in", Operands.MEMBER, "the list"), false),
          new Connected(new Spelling("tree", Operands.EDGE, VERTICES), false),
          new Connected(new Spelling("connected", Operands.EDGE, VERTICES), true),
          new Simple(new Spelling("simple", Operands.EDGE), false),
          new Simple(new Spelling("distinctEdges", Operands.EDGE), true),
          new Acyclic(new Spelling("dag", Operands.EDGE)),
          new Reachable(new Spelling("reachable", Operands.EDGE, PATH_ENDS), true),
          new Reachable(new Spelling("joined", Operands.EDGE, PATH_ENDS), false),
          new Parents(new Spelling("parents", Operands.EACH_INTEGER, VERTICES)),
          new Balanced(new Spelling("balanced", Operands.EACH_WORD)),
          new LongNumber(new Spelling("number", Operands.EACH_WORD)),
          new LongNumber(new Spelling("numberUpToTenTo", Operands.EACH_WORD, "the exponent")),
          new Spaced(new Spelling("spaced", Operands.EACH_WORD)));

  private Rules() {}

  public static String allSpellings() {
    return ALL.stream().map(rule -> rule.spelling().word()).collect(joining(", "));
  }

  public static Optional<Rule> spelled(String word) {
    return ALL.stream().filter(rule -> rule.spelling().word().equals(word)).findFirst();
  }
}
