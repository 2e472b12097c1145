package cartons.format;

import static java.util.stream.Collectors.joining;

import cartons.format.OracleLayout.Row;
import cartons.format.OracleLayout.Run;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** A rule of the oracle: its kind, its text in ASCII, and what it means, worked out naively. */
record OracleRule(String kind, String text, Predicate<List<Run>> holds) {
  /** Holds for each run of the innermost list or repeat that has the name. */
  private static OracleRule perRun(String kind, String text, String name, Predicate<Run> holds) {
    return new OracleRule(kind, text, runs -> runsOf(name, runs).allMatch(holds));
  }

  private static Stream<Run> runsOf(String name, List<Run> runs) {
    return runs.stream().filter(run -> run.names().contains(name));
  }

  /** Holds for each row that has the name. */
  static OracleRule perRow(String kind, String text, String name, Predicate<Row> holds) {
    return perRun(
        kind,
        text,
        name,
        run -> run.rows().stream().filter(row -> row.values().containsKey(name)).allMatch(holds));
  }

  /** Terms with signs between them. The name is the innermost one that they use. */
  static OracleRule chain(String kind, String name, String signs, OracleTerm... terms) {
    String[] sign = signs.split(" ", -1);
    String text =
        terms[0].text()
            + IntStream.range(0, sign.length)
                .mapToObj(at -> " " + sign[at] + " " + terms[at + 1].text())
                .collect(joining());
    return perRow(
        kind,
        text,
        name,
        row ->
            IntStream.range(0, sign.length)
                .allMatch(
                    at ->
                        compare(
                            terms[at].value().apply(row),
                            sign[at],
                            terms[at + 1].value().apply(row))));
  }

  /** The same two bounds for each name, written once. */
  static OracleRule between(OracleTerm low, OracleTerm high, String... names) {
    return new OracleRule(
        "bounds",
        low.text() + " <= " + String.join(", ", names) + " <= " + high.text(),
        runs ->
            Stream.of(names)
                .allMatch(
                    name ->
                        chain("", name, "<= <=", low, OracleTerm.name(name), high)
                            .holds
                            .test(runs)));
  }

  static OracleRule total(
      String kind,
      String text,
      String name,
      Function<Row, BigDecimal> term,
      String sign,
      OracleTerm limit) {
    return perRun(
        kind,
        text + " " + sign + " " + limit.text(),
        name,
        run ->
            compare(
                run.rows().stream().map(term).reduce(BigDecimal.ZERO, BigDecimal::add),
                sign,
                limit.value().apply(run.outer())));
  }

  static OracleRule sum(String name, OracleTerm term, String sign, OracleTerm limit) {
    return total("sum", "sum(" + term.text() + ")", name, term.value(), sign, limit);
  }

  static OracleRule count(String name, char letter, String sign, OracleTerm limit) {
    return total(
        "count",
        "count(" + name + ", \"" + letter + "\")",
        name,
        row -> BigDecimal.valueOf(row.get(name).chars().filter(each -> each == letter).count()),
        sign,
        limit);
  }

  static OracleRule distinct(String... names) {
    return perRun(
        "distinct",
        "distinct(" + String.join(", ", names) + ")",
        names[0],
        run ->
            run.rows().size()
                == run.rows().stream()
                    .map(row -> Stream.of(names).map(name -> byValue(row.get(name))).toList())
                    .distinct()
                    .count());
  }

  private static String byValue(String token) {
    return token.matches("-?\\d+\\.\\d+")
        ? new BigDecimal(token).stripTrailingZeros().toPlainString()
        : token;
  }

  static OracleRule permutation(String name) {
    return perRun(
        "permutation",
        "permutation(" + name + ")",
        name,
        run ->
            IntStream.rangeClosed(1, run.rows().size())
                .allMatch(each -> run.column(name).contains("" + each)));
  }

  /** The kind is {@code sorted} or {@code increasing}. */
  static OracleRule ordered(String kind, String name) {
    return perRun(
        kind,
        kind + "(" + name + ")",
        name,
        run -> {
          List<BigDecimal> all = numbers(run, name);
          return IntStream.range(1, all.size())
              .allMatch(
                  at -> compare(all.get(at - 1), kind.equals("sorted") ? "<=" : "<", all.get(at)));
        });
  }

  /** Lists of one length are compared row by row, and others each with each. */
  static OracleRule lists(String first, String sign, String second, boolean rowByRow) {
    return new OracleRule(
        rowByRow ? "row by row" : "each with each",
        first + " " + sign + " " + second,
        runs -> {
          List<Run> lefts = runsOf(first, runs).toList();
          List<Run> rights = runsOf(second, runs).toList();
          boolean holds = true;
          for (int run = 0; run < lefts.size(); run++) {
            List<BigDecimal> left = numbers(lefts.get(run), first);
            List<BigDecimal> right = numbers(rights.get(run), second);
            for (int l = 0; l < left.size(); l++) {
              for (int r = 0; r < right.size(); r++) {
                holds &= (rowByRow && l != r) || compare(left.get(l), sign, right.get(r));
              }
            }
          }
          return holds;
        });
  }

  static OracleRule simple(String u, String v) {
    return perRun(
        "simple",
        "simple(" + u + ", " + v + ")",
        u,
        run -> {
          Set<Set<String>> seen = new HashSet<>();
          return run.rows().stream()
              .allMatch(
                  row ->
                      !row.get(u).equals(row.get(v)) && seen.add(Set.of(row.get(u), row.get(v))));
        });
  }

  /**
   * The kind is {@code tree} or {@code connected}. The vertices are numbered from {@code first}.
   */
  static OracleRule spanning(String kind, String n, int first, String u, String v) {
    return perRun(
        kind,
        kind + "(" + n + ", " + u + ", " + v + ")",
        u,
        run -> {
          long vertices = Long.parseLong(run.outer().get(n));
          List<String> reached = new ArrayList<>(List.of("" + first));
          for (int round = 0; round < run.rows().size(); round++) {
            for (Row row : run.rows()) {
              List<String> ends = List.of(row.get(u), row.get(v));
              if (!Collections.disjoint(ends, reached)) {
                ends.stream().filter(end -> !reached.contains(end)).toList().forEach(reached::add);
              }
            }
          }
          return reached.size() == vertices
              && (kind.equals("connected") || run.rows().size() == vertices - 1);
        });
  }

  private static List<BigDecimal> numbers(Run run, String name) {
    return run.column(name).stream().map(BigDecimal::new).toList();
  }

  private static boolean compare(BigDecimal left, String sign, BigDecimal right) {
    int order = left.compareTo(right);
    return sign.equals("!=") ? order != 0 : sign.contains(order < 0 ? "<" : order > 0 ? ">" : "=");
  }
}
