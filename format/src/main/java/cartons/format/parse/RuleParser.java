package cartons.format.parse;

import cartons.format.lex.Ending;
import cartons.format.lex.Lexeme;
import cartons.format.lex.Statement;
import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Name;
import cartons.format.model.Repeat;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * Reads one statement of rules: its calls, its chains, their alternatives and their index ranges.
 */
final class RuleParser {
  private final FormatBuilder format;
  private final RuleScope scope;
  private final boolean likelier;

  /** The chains on each side of every {@code or}. */
  private final Map<Integer, List<Chain>> options = new TreeMap<>();

  /** Where the rule holds, as chains such as {@code 1 <= i <= n} and {@code t = 1} say. */
  private final List<Comparison> ranges = new ArrayList<>();

  private RuleParser(RuleScope scope, boolean likelier) {
    this.format = scope.format;
    this.scope = scope;
    this.likelier = likelier;
  }

  static void read(Statement rule, Ending ending, FormatBuilder into, boolean likelier)
      throws InvalidTextException {
    List<Name> names = RuleScope.namesIn(rule, into);
    List<Optional<Repeat.Line>> lines =
        names.stream().map(Name::line).filter(Optional::isPresent).distinct().toList();
    TestScope tests = new TestScope(into, ending, rule.peek().place());
    for (Optional<Repeat.Line> line :
        lines.isEmpty() ? List.of(Optional.<Repeat.Line>empty()) : lines) {
      new RuleParser(new RuleScope(into, rule, line, tests), likelier).read();
    }
    if (names.stream().anyMatch(name -> name.decimals() > 0)) {
      warnOfRounding(rule.words(), names, into);
    }
    boolean onOneList =
        names.stream().map(name -> name.repeat).filter(list -> list.depth > 1).distinct().count()
            <= 1;
    tests.requireEffect(names, onOneList && !rule.holds("[") && !rule.holds("in"));
  }

  private static void warnOfRounding(List<Lexeme> words, List<Name> names, FormatBuilder format) {
    Predicate<Lexeme> isReal =
        word -> names.stream().anyMatch(name -> name.decimals() > 0 && word.is(name.toString()));
    for (int nth = 1; nth + 1 < words.size(); nth++) {
      if (words.get(nth).is("/") && words.subList(nth - 1, nth + 2).stream().noneMatch(isReal)) {
        String doubt = "/ rounds down on integers, even beside a real. Multiply both sides instead";
        format.warn(words.get(nth).place(), doubt);
      }
    }
  }

  /** Reads what follows the first clause of a rule that gives a type. */
  static void readRangesOfType(Statement typing, FormatBuilder into) throws InvalidTextException {
    List<Name> names = into.spelled(typing.peek(typing.peek().is("decimals") ? 2 : 0).text());
    TestScope tests = new TestScope(into, Ending.NONE, typing.peek().place());
    RuleParser parser = new RuleParser(new RuleScope(into, typing, Optional.empty(), tests), true);
    List<Statement.Clause> clauses = parser.clauses();
    for (Statement.Clause clause : clauses.subList(1, clauses.size())) {
      parser.read(clause, false);
    }
    into.unheededRanges.add(new IndexRanges(into, parser.ranges, names));
  }

  private List<Statement.Clause> clauses() {
    return scope.rule.clauses(word -> !format.spelled(word).isEmpty());
  }

  private void read() throws InvalidTextException {
    List<Statement.Clause> clauses = clauses();
    boolean hasOptions = clauses.stream().anyMatch(clause -> clause.option() > 0);
    for (Statement.Clause clause : clauses) {
      Lexeme first = clause.text().peek();
      int chains = read(clause, hasOptions);
      if (hasOptions
          && ((chains > 1 && clause.depth() == 0) || isUneven(clauses, clause, chains))) {
        throw first.error(
            "it is not clear how far this or reaches; write \"A; B or C\" if A always holds,"
                + " and \"(A and B) or C\" if not");
      }
    }
    ComparisonPlacer placer = new ComparisonPlacer(scope, ranges);
    if (hasOptions) {
      placer.addEither(options.values().stream().map(RuleParser::comparisons).toList());
    }
    for (Chain chain : hasOptions ? List.<Chain>of() : options.getOrDefault(0, List.of())) {
      for (Chain.Link link : chain.comparisons()) {
        placer.add(link.comparison(), link.implied());
      }
    }
    if (!scope.takenWhole.isEmpty()) {
      List<Comparison> unheeded =
          ranges.stream().filter(range -> !scope.heeded.contains(range)).toList();
      format.unheededRanges.add(new IndexRanges(format, unheeded, scope.takenWhole));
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
      Chain whole = Chain.read(text, scope);
      List<Chain> rules = whole.rules(likelier);
      warnOfDoubt(whole, rules.size() > 1);
      for (Chain chain : rules) {
        boolean isRange = isRange(chain, clause);
        if (isRange || (clause.attached() && !hasOptions && qualifies(chain))) {
          chain.comparisons().stream()
              .filter(link -> !link.implied())
              .map(Chain.Link::comparison)
              .filter(each -> !isRange || each.names().stream().anyMatch(RuleScope::isLetter))
              .forEach(ranges::add);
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
    Lexeme comma = chain.doubtfulComma().orElse(null);
    if (comma != null) {
      format.warn(
          comma.place(),
          "this comma is read as "
              + (split ? "the start of a new rule" : "making a list of two names")
              + ". To be sure, write a <= b; c <= d for two rules, or a <= b <= d; a <= c"
              + " <= d for a list");
    }
    if (!split
        && chain.links().size() > 1
        && chain.links().stream().allMatch(link -> link.is("!="))) {
      format.warn(
          chain.links().get(1).place(),
          "only neighbours in this chain must differ. If all must, write a != b; a != c; b != c");
    }
  }

  /** Whether it only says which rows are meant. In {@code 1 <= j <= k_i}, k is of an outer list. */
  private boolean isRange(Chain chain, Statement.Clause clause) {
    List<Expression> members = chain.members();
    int deepest =
        RuleScope.namesIn(scope.rule, format).stream()
            .mapToInt(name -> name.repeat.depth + (name.length == null ? 0 : 1))
            .reduce(0, Math::max);
    List<Name> letters =
        members.stream()
            .filter(member -> member.elements().findAny().isEmpty())
            .flatMap(Expression::names)
            .filter(RuleScope::isLetter)
            .toList();
    boolean mayBeOuter = clause.attached() || !letters.stream().allMatch(scope.letter("i")::equals);
    Predicate<Repeat> isOuter =
        list ->
            list.depth < deepest
                && (mayBeOuter || TestScope.likeness(format, list) != TestScope.Likeness.NONE);
    return (deepest > 0 || (clause.depth() > 0 && !options.isEmpty()))
        && !letters.isEmpty()
        && members.stream()
            .flatMap(Expression::names)
            .allMatch(name -> name.repeat.depth == 0 || isOuter.test(name.repeat))
        && members.stream()
            .flatMap(Expression::elements)
            .noneMatch(element -> element.letter().isPresent());
  }

  /**
   * Whether a bracket on values says where the rule before it holds, as in {@code x = 0 (t = 1)}.
   * In {@code 1 <= u, v <= n (u != v)} it is one more rule on the same names.
   */
  private boolean qualifies(Chain bracket) {
    List<Chain> before = options.getOrDefault(0, List.of());
    List<Name> own = valuesOf(bracket.groups());
    List<Name> ruled = new ArrayList<>();
    List<Name> bounded = new ArrayList<>();
    for (Chain chain : before) {
      ruled.addAll(valuesOf(chain.groups()));
      bounded.addAll(valuesOf(chain.groups().subList(1, chain.links().size())));
    }
    boolean qualifies =
        likelier
            && bracket.links().size() == 1
            && !before.isEmpty()
            && Collections.disjoint(own, ruled);
    if (!bounded.containsAll(own)) {
      format.warn(
          bracket.links().get(0).place(),
          "this bracket is read as "
              + (qualifies
                  ? "saying where the rule before it holds"
                  : "a second rule, which always holds")
              + ". To be sure, write \"A if B\" for a rule that holds only where B does, or \"A;"
              + " B\" for two rules");
    }
    return qualifies;
  }

  private static List<Name> valuesOf(List<List<Chain.Member>> groups) {
    return groups.stream()
        .flatMap(List::stream)
        .flatMap(member -> member.tuple().stream())
        .flatMap(Expression::names)
        .filter(name -> !RuleScope.isLetter(name))
        .toList();
  }
}
