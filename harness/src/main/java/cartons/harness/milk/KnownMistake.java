package cartons.harness.milk;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.generator.Suite;
import cartons.generator.TestCase;
import cartons.harness.milk.wrong.WrongSolver;
import cartons.harness.system.Bundled;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A wrong solver, with what to tell somebody who has made its mistake.
 *
 * @param exposedBy a test of the suite that catches it
 * @param advice how to think about it, in a sentence or two
 */
@API(status = INTERNAL)
public record KnownMistake(WrongSolver wrong, TestCase exposedBy, String advice) {
  private static final List<KnownMistake> ALL = load();

  public static List<KnownMistake> all() {
    return ALL;
  }

  public String name() {
    return wrong.name();
  }

  private static List<KnownMistake> load() {
    Map<String, TestCase> tests = new HashMap<>();
    Suite.tests().forEach(test -> tests.put(test.name().substring("NN-".length()), test));
    Map<String, List<String>> rows = new HashMap<>();
    try {
      new String(Bundled.file(KnownMistake.class, "mistakes.txt"), UTF_8)
          .lines()
          .map(line -> Stream.of(line.split("\\|")).map(String::strip).toList())
          .forEach(row -> rows.put(row.get(0), row));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return WrongSolver.all().stream()
        .map(
            wrong -> {
              List<String> row = requireNonNull(rows.get(wrong.name()), wrong.name());
              return new KnownMistake(
                  wrong, requireNonNull(tests.get(row.get(1)), row.get(1)), row.get(2));
            })
        .toList();
  }
}
