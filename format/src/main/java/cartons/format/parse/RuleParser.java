package cartons.format.parse;

import cartons.format.lex.Statement;
import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Name;
import cartons.format.model.Repeat;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Reads one statement of rules: its calls, its chains, their alternatives and their index ranges.
 */
final class RuleParser {
  private final FormatBuilder format;
  private final RuleScope scope;
  private final boolean eagerCommas;

  /** The chains on each side of every {@code or}. */
  private final Map<Integer, List<Chain>> options = new TreeMap<>();

  /** What chains such as {@code 1 <= i <= n} say of the index letters. */
  private final List<Comparison> ranges = new ArrayList<>();

  private RuleParser(RuleScope scope, boolean eagerCommas) {
    this.format = scope.format;
    this.scope = scope;
    this.eagerCommas = eagerCommas;
  }

  static void read(Statement rule, FormatBuilder into, boolean eagerCommas)
      throws InvalidTextException {
    List<Optional<Repeat.Line>> lines =
        into.names.stream()
            .filter(name -> name.isValue() && rule.holds(name.toString()))
            .map(Name::line)
            .filter(Optional::isPresent)
            .distinct()
            .toList();
    for (Optional<Repeat.Line> line :
        lines.isEmpty() ? List.of(Optional.<Repeat.Line>empty()) : lines) {
      new RuleParser(new RuleScope(into, rule, line), eagerCommas).read();
    }
  }

  private void read() throws InvalidTextException {
    List<Statement.Clause> clauses = scope.rule.clauses(word -> !format.spelled(word).isEmpty());
    boolean hasOptions = clauses.stream().anyMatch(clause -> clause.option() > 0);
    for (Statement.Clause clause : clauses) {
      int chains = read(clause, hasOptions);
      if (hasOptions
          && ((chains > 1 && clause.depth() == 0) || isUneven(clauses, clause, chains))) {
        throw clause
            .text()
            .again()
            .peek()
            .error(
                "it is not clear how far this or reaches; write \"A; B or C\" if A always holds,"
                    + " and \"(A and B) or C\" if not");
      }
    }
    ComparisonPlacer placer = new ComparisonPlacer(scope, ranges);
    if (hasOptions) {
      placer.addEither(options.values().stream().map(RuleParser::comparisons).toList());
      return;
    }
    for (Chain chain : options.getOrDefault(0, List.of())) {
      for (Chain.Link link : chain.comparisons()) {
        placer.add(link.comparison(), link.implied());
      }
    }
  }

  /** Whether a rule is joined to another that lies within other brackets, as in A (B or C). */
  private boolean isUneven(List<Statement.Clause> clauses, Statement.Clause clause, int chains) {
    return chains > 0
        && options.getOrDefault(clause.option(), List.of()).size() > chains
        && clauses.get(clauses.indexOf(clause) - 1).depth() != clause.depth();
  }

  private static List<Comparison> comparisons(List<Chain> chains) {
    return chains.stream()
        .flatMap(chain -> chain.comparisons().stream())
        .map(Chain.Link::comparison)
        .toList();
  }

  /** Returns how many chains it had, other than index ranges. */
  private int read(Statement.Clause clause, boolean hasOptions) throws InvalidTextException {
    Statement text = clause.text();
    int chains = 0;
    do {
      if (CallParser.comesNext(text)) {
        if (hasOptions) {
          throw text.peek().error("or joins only comparisons; leave this choice to a validator");
        }
        CallParser.read(text, scope);
        continue;
      }
      Chain whole = new ChainParser(text, scope).chain();
      List<Chain> rules = whole.rules(eagerCommas);
      warnOfDoubt(whole, rules.size() > 1);
      for (Chain chain : rules) {
        if (isRange(chain, clause.depth() > 0)) {
          chain.comparisons().stream()
              .filter(link -> !link.implied())
              .forEach(link -> ranges.add(link.comparison()));
        } else {
          options.computeIfAbsent(clause.option(), none -> new ArrayList<>()).add(chain);
          chains++;
        }
      }
    } while (text.take(","));
    text.expectEnd();
    return chains;
  }

  private void warnOfDoubt(Chain chain, boolean split) {
    chain
        .doubtfulComma()
        .ifPresent(
            comma ->
                format.warn(
                    comma.place(),
                    "this comma is read as "
                        + (split ? "the start of a new rule" : "making a list of two names")
                        + ". To be sure, write a <= b; c <= d for two rules, or a <= b <= d; a <= c"
                        + " <= d for a list"));
    if (!split
        && chain.links().size() > 1
        && chain.links().stream().allMatch(link -> link.is("!="))) {
      format.warn(
          chain.links().get(1).place(),
          "only neighbours in this chain must differ. If all must, write a != b; a != c; b != c");
    }
  }

  /** Whether it only says which rows are meant. In {@code 1 <= j <= k_i}, k is of an outer list. */
  private boolean isRange(Chain chain, boolean inBrackets) {
    List<Expression> members =
        chain.groups().stream()
            .flatMap(List::stream)
            .flatMap(member -> member.tuple().stream())
            .toList();
    int deepest =
        format.names.stream()
            .filter(name -> name.isValue() && scope.rule.holds(name.toString()))
            .mapToInt(name -> name.repeat.depth + (name.length == null ? 0 : 1))
            .max()
            .orElse(0);
    boolean onlyI =
        members.stream()
            .filter(RuleScope::isLetter)
            .allMatch(letter -> letter.equals(scope.letter("i")));
    return (deepest > 0 || (inBrackets && !options.isEmpty()))
        && members.stream().anyMatch(RuleScope::isLetter)
        && members.stream()
            .flatMap(Expression::names)
            .allMatch(
                name ->
                    name.repeat.depth == 0
                        || (name.repeat.depth < deepest
                            && (!onlyI || name.repeat.seemsToHoldTests())))
        && members.stream()
            .flatMap(Expression::elements)
            .noneMatch(element -> element.letter().isPresent());
  }
}
