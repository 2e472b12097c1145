package cartons.format;

import static cartons.format.OracleLayout.Item.fixed;
import static cartons.format.OracleLayout.Item.integer;
import static cartons.format.OracleLayout.Item.list;
import static cartons.format.OracleRule.between;
import static cartons.format.OracleRule.chain;
import static cartons.format.OracleTerm.length;
import static cartons.format.OracleTerm.name;
import static cartons.format.OracleTerm.number;

import cartons.format.OracleLayout.Item;
import cartons.format.OracleLayout.Line;
import cartons.format.OracleLayout.Node;
import cartons.format.OracleLayout.Times;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Builds random formats from sections, each of which follows a line with its size. To test a new
 * rule, give its meaning in {@link OracleRule} and add it to a section here.
 */
final class RandomFormats {
  /** A section's name is that of a rule that it is there to test. */
  enum Section {
    ARITHMETIC,
    CHAIN,
    POSITION,
    SUM,
    DISTINCT,
    PERMUTATION,
    SORTED,
    INCREASING,
    TREE,
    CONNECTED,
    SIMPLE,
    ROW_BY_ROW,
    EACH_WITH_EACH,
    CHOICE,
    COUNT,
    LENGTH,
    SET,
    REAL,
    UNEQUAL
  }

  private static final OracleTerm ONE = number(1);

  private final SplittableRandom random;
  private final List<String> declarations = new ArrayList<>();
  private final List<OracleRule> rules = new ArrayList<>();
  private List<Node> lines = new ArrayList<>();
  private int names;

  private RandomFormats(SplittableRandom random) {
    this.random = random;
  }

  /** A format with this section, at times with another, and at times as one of several tests. */
  static OracleFormat with(Section section, SplittableRandom random) {
    RandomFormats made = new RandomFormats(random);
    String size = made.add(section);
    if (random.nextInt(3) == 0) {
      made.add(Section.values()[random.nextInt(Section.values().length)]);
    }
    if (random.nextInt(3) == 0) {
      made.lines = List.of(line(integer("t")), new Times(name("t"), false, made.lines));
      made.rules.add(between(ONE, number(3), "t"));
      made.rules.add(OracleRule.sum(size, name(size), "<=", number(random.nextInt(6, 12))));
    }
    return new OracleFormat(made.lines, made.declarations, made.rules);
  }

  private String add(Section section) {
    String n = fresh("n");
    lines.add(line(integer(n)));
    rules.add(between(number(random.nextInt(1, 3)), number(random.nextInt(4, 8)), n));
    switch (section) {
      case ARITHMETIC, CHAIN, UNEQUAL -> pairs(section, n);
      case POSITION, SUM, DISTINCT, PERMUTATION, SORTED, INCREASING -> oneList(section, n);
      case TREE, CONNECTED, SIMPLE -> graph(section, n);
      case ROW_BY_ROW, EACH_WITH_EACH -> twoLists(section == Section.ROW_BY_ROW, n);
      case CHOICE -> choice(n);
      case COUNT, LENGTH -> words(section == Section.COUNT, n);
      case SET -> sets(n);
      case REAL -> reals(n);
    }
    return n;
  }

  private void pairs(Section section, String n) {
    String u = fresh("u");
    String v = fresh("v");
    Line pair = line(integer(u), integer(v));
    lines.add(random.nextBoolean() ? pair : times(name(n), pair));
    if (section == Section.ARITHMETIC) {
      rules.add(between(number(-random.nextInt(6)), number(random.nextInt(4, 10)), u, v));
      OracleTerm left = term(2, u, n).with(among("+", "-", "min", "max"), name(v));
      rules.add(chain("arithmetic", v, among("<=", ">=", "<", ">", "!="), left, term(1, u, n)));
    } else if (section == Section.CHAIN) {
      rules.add(
          random.nextBoolean()
              ? chain("chain", v, among("<= < <=", "< <= <="), number(0), name(u), name(v), name(n))
              : chain(
                  "chain", v, among(">= > >=", "> >= >"), name(n), name(u), name(v), number(-2)));
    } else {
      rules.add(between(ONE, name(n), u, v));
      rules.add(chain("unequal", v, "!=", name(u), name(v)));
    }
  }

  private OracleTerm term(int depth, String u, String n) {
    if (depth == 0) {
      return among(name(u), name(u), name(n), number(random.nextInt(1, 5)));
    }
    OracleTerm left = term(depth - 1, u, n);
    String sign = among("+", "-", "*", "/", "%", "^", "min", "max", "|");
    return switch (sign) {
      case "|" -> left.abs();
      case "^" -> left.with(sign, number(random.nextInt(2, 4)));
      case "/" -> left.with(sign, number(random.nextInt(2, 4)));
      case "%" -> left.abs().with(sign, number(random.nextInt(2, 4)));
      default -> left.with(sign, term(depth - 1, u, n));
    };
  }

  private void oneList(Section section, String n) {
    String a = fresh("a");
    OracleTerm count = among(name(n), name(n), name(n).with("-", ONE), name(n).with("+", ONE));
    lines.add(random.nextBoolean() ? line(list(a, count)) : times(count, line(integer(a))));
    if (section != Section.PERMUTATION) {
      rules.add(between(number(random.nextInt(-3, 2)), number(random.nextInt(8, 13)), a));
    }
    rules.add(
        switch (section) {
          case POSITION -> chain("position", a, among("<=", ">=", "!="), name(a), name("i"));
          case SUM ->
              OracleRule.sum(a, name(a), among("<=", "=", ">="), name(n).with("*", number(2)));
          case DISTINCT -> OracleRule.distinct(a);
          case PERMUTATION -> OracleRule.permutation(a);
          default -> OracleRule.ordered(section == Section.SORTED ? "sorted" : "increasing", a);
        });
  }

  private void graph(Section section, String n) {
    String u = fresh("u");
    String v = fresh("v");
    OracleTerm edges = name(n).with("-", ONE);
    if (section != Section.TREE) {
      edges = name(fresh("m"));
      lines.add(line(integer(edges.text())));
      rules.add(between(number(0), number(8), edges.text()));
    }
    lines.add(times(edges, line(integer(u), integer(v))));
    int first = random.nextInt(2);
    rules.add(between(number(first), first == 1 ? name(n) : name(n).with("-", ONE), u, v));
    if (section != Section.SIMPLE) {
      rules.add(
          OracleRule.spanning(section == Section.TREE ? "tree" : "connected", n, first, u, v));
    }
    if (section == Section.SIMPLE || (section == Section.CONNECTED && random.nextBoolean())) {
      rules.add(OracleRule.simple(u, v));
    }
  }

  private void twoLists(boolean rowByRow, String n) {
    String a = fresh("a");
    String b = fresh("b");
    lines.add(line(list(a, name(n))));
    lines.add(line(list(b, rowByRow ? name(n) : number(2))));
    rules.add(between(ONE, number(9), a, b));
    rules.add(OracleRule.lists(a, among("<", "<=", ">"), b, rowByRow));
  }

  private void choice(String n) {
    String l = fresh("l");
    String r = fresh("r");
    String x = fresh("x");
    lines.add(
        new Times(
            name(n),
            true,
            List.of(
                line(fixed("1"), integer(l), integer(r)),
                line(fixed("add"), integer(x)),
                line(fixed("2")))));
    rules.add(chain("choice", r, "<= <= <=", ONE, name(l), name(r), name(n)));
    rules.add(chain("choice", x, "<=", name(x).abs(), number(3)));
  }

  private void words(boolean grid, String n) {
    String s = fresh("s");
    declarations.add(s + among(" in \"a-c\"", " ∈ 'abc'"));
    lines.add(times(name(n), line(Item.value(s, "[abc]+"))));
    rules.add(chain("length", s, grid ? "=" : "<=", length(s), grid ? name(n) : number(3)));
    rules.add(
        grid
            ? OracleRule.count(s, 'a', among("=", "<="), number(random.nextInt(1, 3)))
            : among(OracleRule.distinct(s), OracleRule.sum(s, length(s), "<=", number(9))));
  }

  private void sets(String n) {
    String op = fresh("op");
    String x = fresh("x");
    lines.add(times(name(n), line(Item.value(op, "[^ ]+"), integer(x))));
    declarations.add(op + " in {\"a\", \"bc\"}; " + x + " in {-1, 1, 4}");
    for (List<String> set : List.of(List.of(op, "a|bc"), List.of(x, "-1|1|4"))) {
      rules.add(
          OracleRule.perRow("set", "", set.get(0), row -> row.get(set.get(0)).matches(set.get(1))));
    }
  }

  private void reals(String n) {
    String x = fresh("x");
    int decimals = random.nextInt(1, 4);
    declarations.add("decimals(" + x + ", " + decimals + ")");
    lines.add(times(name(n), line(Item.value(x, "-?(0|[1-9]\\d*)(\\.\\d{1," + decimals + "})?"))));
    rules.add(chain("real", x, among("< <", "<= <="), number("-0.5"), name(x), number("1.25")));
    if (random.nextBoolean()) {
      rules.add(OracleRule.distinct(x));
    }
  }

  private String fresh(String stem) {
    return stem + ++names;
  }

  @SafeVarargs
  private <T> T among(T... options) {
    return options[random.nextInt(options.length)];
  }

  private static Line line(Item... items) {
    return new Line(List.of(items));
  }

  private static Times times(OracleTerm count, Line line) {
    return new Times(count, false, List.of(line));
  }
}
