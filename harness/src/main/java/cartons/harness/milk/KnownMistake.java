package cartons.harness.milk;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.generator.TestCase;
import cartons.harness.milk.wrong.WrongSolver;
import java.util.List;
import org.apiguardian.api.API;

/**
 * A wrong solver, with what to tell somebody who has made its mistake.
 *
 * @param exposedBy a test of the suite that catches it
 * @param advice how to think about it, in a sentence or two
 */
@API(status = INTERNAL)
public record KnownMistake(WrongSolver wrong, TestCase exposedBy, String advice) {
  private static final List<KnownMistake> ALL =
      WrongSolver.all().stream()
          .map(wrong -> new KnownMistake(wrong, wrong.exposedBy(), wrong.advice()))
          .toList();

  public static List<KnownMistake> all() {
    return ALL;
  }

  public String name() {
    return wrong.name();
  }
}
