package cartons.format.parse;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.lex.Ending;
import cartons.format.lex.Lexeme;
import cartons.format.lex.Lexer;
import cartons.format.lex.NameSpellings;
import cartons.format.lex.NumberSpellings;
import cartons.format.lex.Statement;
import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Name;
import cartons.format.model.ParsedFormat;
import cartons.format.model.Repeat;
import cartons.format.model.Rule;
import cartons.format.model.RuleUse;
import cartons.format.model.ValueType;
import cartons.format.rule.Rules;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Reads a format: first what its names are, then its lines, and then its other rules. */
@API(status = INTERNAL)
public final class FormatParser {

  private final FormatBuilder format = new FormatBuilder();
  private final List<Statement> lines = new ArrayList<>();
  private final List<Statement> typings = new ArrayList<>();
  private final List<Ending.Cut> rules = new ArrayList<>();

  /** The names of the lines. */
  private final Set<String> names = new LinkedHashSet<>();

  /** The word whose length each other name stands for. */
  private final Map<String, String> lengths = new HashMap<>();

  private FormatParser(List<Statement> statements) {
    statements.stream().filter(each -> !each.isRule()).forEach(lines::add);
    lines.forEach(this::noteNames);
    for (Statement statement : statements.stream().filter(Statement::isRule).toList()) {
      Ending.Cut cut = Ending.cut(statement);
      Statement rule = cut.rest();
      if (isTyping(rule)) {
        typings.add(rule);
      } else {
        rules.add(cut);
      }
      noteLengths(rule.words());
      NumberSpellings.warnOfDoubts(rule, format::warn);
    }
  }

  /**
   * With {@code likelier}, a comma that could go either way starts a new rule, and a bracket after
   * a rule on other names says where that holds.
   */
  public static ParsedFormat parse(String text, boolean likelier) throws InvalidTextException {
    return parse(text, likelier, Map.of());
  }

  /** A range such as {@code 0 <= i < n} tells the rules before it too, so those are read again. */
  private static ParsedFormat parse(
      String text, boolean likelier, Map<Integer, Expression> firstIndices)
      throws InvalidTextException {
    FormatParser parser = new FormatParser(Statement.split(Lexer.of(text)));
    parser.format.firstIndices.putAll(firstIndices);
    parser.readLines();
    parser.readRules(likelier);
    if (firstIndices.isEmpty() && !parser.format.firstIndices.isEmpty()) {
      return parse(text, likelier, parser.format.firstIndices);
    }
    parser.format.unheededRanges.forEach(IndexRanges::warnIfNarrow);
    new EmptyValues(parser.format).settle();
    parser.requireUnwrittenCountsApart();
    return parser.format.build();
  }

  private void noteNames(Statement line) {
    int depth = 0;
    for (Lexeme word :
        line.holds("until")
            ? line.words().subList(0, 1)
            : line.holds(":") ? List.<Lexeme>of() : line.words()) {
      depth += word.is("[") ? 1 : word.is("]") ? -1 : 0;
      if (depth == 0 && word.isName()) {
        names.add(word.text());
      }
    }
  }

  /** In {@code |s| = n}, an n that is not in the input is only a name for the length. */
  private void noteLengths(List<Lexeme> words) {
    for (int i = 0; i + 5 <= words.size(); i++) {
      boolean barsFirst = words.get(i).is("|");
      List<Lexeme> bars = words.subList(barsFirst ? i : i + 2, barsFirst ? i + 3 : i + 5);
      Lexeme name = words.get(barsFirst ? i + 4 : i);
      if (bars.get(0).is("|")
          && bars.get(2).is("|")
          && words.get(barsFirst ? i + 3 : i + 1).is("=")
          && names.contains(bars.get(1).text())
          && name.isName()
          && name.written().matches("(?!min|max|sum|count|i$)\\p{L}+")
          && !names.contains(name.text())) {
        lengths.putIfAbsent(name.text(), bars.get(1).text());
      }
    }
  }

  /** Whether it gives a type, and does not say that a value is in a list. */
  private static boolean isTyping(Statement rule) {
    List<Lexeme> words = rule.words();
    return (rule.peek().is("decimals") && rule.peek(1).is("("))
        || IntStream.range(0, words.size())
            .anyMatch(i -> words.get(i).is("in") && !rule.peek(i + 1).isName());
  }

  private void readLines() throws InvalidTextException {
    NameSpellings spellings = new NameSpellings(names, name -> true, lengths);
    Map<String, ValueType> types = new HashMap<>();
    List<Lexeme> typed = new ArrayList<>();
    for (Statement typing : typings) {
      for (Statement each : spellings.respell(typing)) {
        typed.addAll(TypeParser.read(withoutRange(each), types, format));
      }
    }
    for (Ending.Cut rule : rules) {
      inferType(spellings.respell(rule.rest()).get(0), types);
    }
    LineParser.read(
        lines.stream().map(line -> line.withWords(spellings.withLengths(line.words()))).toList(),
        types,
        format);
    for (Lexeme name : typed) {
      if (format.spelled(name.text()).isEmpty()) {
        throw format.unknown(name);
      }
    }
  }

  /** A type holds for every row, so an index range after it is only looked at for a warning. */
  private Statement withoutRange(Statement typing) {
    List<Statement.Clause> clauses = typing.clauses(names::contains);
    List<String> letters = Stream.of("i", "j", "k").filter(each -> !names.contains(each)).toList();
    boolean onlyRanges =
        clauses.stream()
            .skip(1)
            .allMatch(each -> each.depth() > 0 && letters.stream().anyMatch(each.text()::holds));
    return clauses.size() > 1 && onlyRanges ? clauses.get(0).text() : typing.bare();
  }

  /**
   * A name with no type of its own has that of a in {@code x in a}, and is a real between reals.
   */
  private void inferType(Statement rule, Map<String, ValueType> types) {
    List<String> words = rule.words().stream().filter(Lexeme::isName).map(Lexeme::text).toList();
    int in = words.indexOf("in");
    ValueType type = in < 0 || in + 1 == words.size() ? null : types.get(words.get(in + 1));
    if (type != null) {
      words.subList(0, in).stream()
          .filter(names::contains)
          .forEach(name -> types.putIfAbsent(name, type));
    }
    int decimals = NumberSpellings.decimalsOfBounds(rule);
    for (Lexeme word : rule.words().stream().takeWhile(each -> !each.is("(")).toList()) {
      if (decimals > 0
          && names.contains(word.text())
          && types.putIfAbsent(word.text(), ValueType.number(decimals)) == null) {
        String doubt =
            "%1$s is read as a real, because its bounds are. Write decimals(%1$s, %2$s) if it has"
                + " up to so many decimals, and decimals(%1$s, 0) for an integer";
        format.warn(word.place(), doubt.formatted(word, decimals));
      }
    }
  }

  /** Whether a name has letters, or rows that are not tests. */
  private boolean isList(Name name) {
    return name.length != null
        || (name.repeat.depth > 0
            && TestScope.likeness(format, name.repeat) != TestScope.Likeness.MUCH);
  }

  private void readRules(boolean likelier) throws InvalidTextException {
    Predicate<String> isList = text -> format.spelled(text).stream().anyMatch(this::isList);
    NameSpellings spellings = new NameSpellings(names, isList, lengths);
    for (Statement typing : typings) {
      for (Statement each : spellings.respell(typing)) {
        RuleParser.readRangesOfType(each, format);
      }
    }
    for (Ending.Cut cut : rules) {
      Statement rule = cut.rest();
      Lexeme first = rule.peek();
      if (first.isName()
          && rule.peek(1).is("(")
          && !names.contains(first.text())
          && !first.text().matches("min|max|sum|count|symmetric|.{1,2}")
          && Rules.spelled(first.text()).isEmpty()) {
        throw first.error(
            "there is no rule "
                + first
                + "; write one of "
                + Rules.allSpellings()
                + ", symmetric, or leave the promise to a validator");
      }
      for (Statement each : spellings.respell(rule)) {
        RuleParser.read(each, cut.ending(), format, likelier);
      }
    }
    copyWordRulesToEqualNames();
  }

  /** Only a name's own draw can make a length that is said to equal it come out right. */
  private void copyWordRulesToEqualNames() {
    for (RuleUse use : format.rules) {
      Name length = use.last().length;
      if (length != null && use.rule().spelling().operands() == Rule.Operands.EACH_WORD) {
        for (Expression other : Comparison.equalTo(length, format.comparisons)) {
          for (Comparison rule : use.rule().comparisons(use)) {
            format.comparisons.add(rule.map(part -> part.equals(length) ? other : part));
          }
        }
      }
    }
  }

  /** A count that is not written is known only after its rows have been read. */
  private void requireUnwrittenCountsApart() throws InvalidTextException {
    for (Name count : format.names.stream().filter(Name::isUnwritten).toList()) {
      Repeat rows = format.names.get(count.id + 1).repeat;
      List<List<Name>> uses = new ArrayList<>();
      format.comparisons.forEach(comparison -> uses.add(comparison.names()));
      format.conditions.forEach(condition -> uses.add(condition.names().toList()));
      for (Repeat repeat : format.bodies.keySet()) {
        if (!repeat.equals(rows)) {
          uses.add(Stream.concat(repeat.count.names(), Stream.of(repeat.position)).toList());
        }
      }
      if (uses.stream()
          .filter(used -> used.contains(count))
          .flatMap(List::stream)
          .anyMatch(name -> rows.contains(name.repeat))) {
        throw count.place.error(
            count
                + " is not in the input, so no rule on its own rows can use it; write that rule"
                + " with a number");
      }
    }
  }
}
