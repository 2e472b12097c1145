package cartons.generator;

import static cartons.generator.family.BundledTable.numbers;

import cartons.generator.family.BundledTable;
import cartons.generator.family.Families;
import cartons.generator.family.Recipe;
import cartons.generator.family.Size;
import cartons.model.Instance;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/**
 * The curated tests, as listed in {@code suite.txt}. Each has at most 1,000 cartons or is large.
 */
public final class Suite {
  private static final int ROLES = 5;
  private static final List<String[]> ROWS = rows();
  private static final List<TestCase> TESTS =
      IntStream.range(0, ROWS.size()).mapToObj(i -> numbered(i + 1, parse(ROWS.get(i)))).toList();

  private Suite() {}

  /** Every test, fewest cartons first, named {@code NN-name}. */
  public static List<TestCase> tests() {
    return TESTS;
  }

  /** The tests whose rows name a role, which a rank may follow. */
  static List<TestCase> withRole(String role) {
    return IntStream.range(0, ROWS.size())
        .filter(row -> ROWS.get(row).length > ROLES && ROWS.get(row)[ROLES].contains(role))
        .boxed()
        .sorted(Comparator.comparing(row -> ROWS.get(row)[ROLES].replaceAll("\\D", "")))
        .map(TESTS::get)
        .toList();
  }

  private static List<String[]> rows() {
    return BundledTable.rows(Suite.class, "suite.txt")
        .sorted(Comparator.comparingInt(row -> IntStream.of(numbers(row[1])).limit(2).sum()))
        .toList();
  }

  private static TestCase numbered(int number, TestCase test) {
    String name = String.format(Locale.ROOT, "%02d-%s", number, test.name());
    return new TestCase(name, test.purpose(), test.cartons(), test.source());
  }

  private static TestCase parse(String... columns) {
    int[] first = numbers(columns[1]);
    Size size = new Size(first[0], first[1], first[2]);
    Supplier<Instance> source =
        Families.named(columns[2])
            .<Supplier<Instance>>map(family -> new Recipe(family, Long.parseLong(columns[3]), size))
            .orElse(
                () ->
                    Instance.fridge(numbers(columns[2]))
                        .shop(numbers(columns[3]))
                        .perDay(size.perDay()));
    return new TestCase(columns[0], columns[4], size.fridge() + size.shop(), source);
  }
}
