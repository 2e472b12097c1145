package cartons.format.rule;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.Rule;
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
          new Order("sorted", false),
          new Order("increasing", true),
          new Tree(),
          new Connected(),
          new Simple());

  private Rules() {}

  public static Optional<Rule> spelled(String word) {
    return ALL.stream().filter(rule -> rule.spelling().word().equals(word)).findFirst();
  }
}
