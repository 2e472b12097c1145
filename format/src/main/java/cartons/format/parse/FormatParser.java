package cartons.format.parse;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.lex.Lexeme;
import cartons.format.lex.Lexer;
import cartons.format.lex.NameSpellings;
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
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Reads a format: first what its names are, then its lines, and then its other rules. */
@API(status = INTERNAL)
public final class FormatParser {
  /** What is left of 10^5 or 10^18 when it is copied as plain text. */
  private static final Pattern FLATTENED_POWER = Pattern.compile("10([3-9]|1[0-8])");

  private final FormatBuilder format = new FormatBuilder();
  private final List<Statement> lines = new ArrayList<>();
  private final List<Statement> typings = new ArrayList<>();
  private final List<Statement> rules = new ArrayList<>();

  /** The names of the lines. */
  private final Set<String> names = new LinkedHashSet<>();

  /** The word whose length each other name stands for. */
  private final Map<String, String> lengths = new HashMap<>();

  private FormatParser(List<Statement> statements) {
    statements.stream().filter(each -> !each.isRule()).forEach(lines::add);
    lines.forEach(this::noteNames);
    for (Statement rule : statements.stream().filter(Statement::isRule).toList()) {
      (isTyping(rule) ? typings : rules).add(rule);
      noteLengths(rule.words());
      warnOfLostExponents(rule.words());
      if (rule.peek().is("-") && !rule.peek(1).touches()) {
        format.warn(
            rule.peek().place(),
            "this - is read as a minus. Remove it if it is a bullet, and else the space after it");
      }
    }
  }

  /** With {@code eagerCommas}, a comma that could go either way starts a new rule. */
  public static ParsedFormat parse(String text, boolean eagerCommas) throws InvalidTextException {
    FormatParser parser = new FormatParser(Statement.split(Lexer.of(text)));
    parser.readLines();
    parser.readRules(eagerCommas);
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

  private void warnOfLostExponents(List<Lexeme> words) {
    for (int i = 0; i < words.size(); i++) {
      Lexeme word = words.get(i);
      boolean ofTwo =
          word.text().matches("2(31|32|63|64)") && i + 1 < words.size() && words.get(i + 1).is("-");
      if (word.kind() == Lexeme.Kind.NUMBER
          && (ofTwo || FLATTENED_POWER.matcher(word.text()).matches())) {
        format.warn(
            word.place(),
            word
                + " may be a power whose exponent was lost in pasting. Write "
                + word.text().replaceFirst("^(10|2)", "$1^")
                + " if so, or else "
                + word
                + "e0");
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
        typed.addAll(
            TypeParser.read(
                each.clauses(names::contains).size() > 1 ? withoutRange(each) : each.bare(),
                types,
                format));
      }
    }
    for (Statement rule : rules) {
      inheritType(
          spellings.respell(rule).get(0).words().stream()
              .filter(Lexeme::isName)
              .map(Lexeme::text)
              .toList(),
          types);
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

  /** A type holds for every row, so an index range after it adds nothing. */
  private Statement withoutRange(Statement typing) {
    List<Statement.Clause> clauses = typing.clauses(names::contains);
    boolean onlyRanges =
        clauses.stream()
            .skip(1)
            .allMatch(
                clause ->
                    clause.depth() > 0
                        && Stream.of("i", "j", "k")
                            .anyMatch(
                                letter -> !names.contains(letter) && clause.text().holds(letter)));
    return onlyRanges ? clauses.get(0).text() : typing.bare();
  }

  /** In {@code x in a}, an x with no type of its own has that of a. */
  private void inheritType(List<String> words, Map<String, ValueType> types) {
    int in = words.indexOf("in");
    ValueType type = in < 0 || in + 1 == words.size() ? null : types.get(words.get(in + 1));
    if (type != null) {
      words.subList(0, in).stream()
          .filter(names::contains)
          .forEach(name -> types.putIfAbsent(name, type));
    }
  }

  private void readRules(boolean eagerCommas) throws InvalidTextException {
    NameSpellings spellings =
        new NameSpellings(
            names,
            text ->
                format.spelled(text).stream()
                    .anyMatch(
                        name ->
                            name.length != null
                                || name.repeat.depth > (name.repeat.seemsToHoldTests() ? 1 : 0)),
            lengths);
    for (Statement rule : rules) {
      Lexeme first = rule.peek();
      if (first.isName()
          && rule.peek(1).is("(")
          && !names.contains(first.text())
          && !first.text().matches("min|max|sum|count|.{1,2}")
          && Rules.spelled(first.text()).isEmpty()) {
        throw first.error(
            "there is no rule "
                + first
                + "; write one of "
                + Rules.allSpellings()
                + ", or leave the promise to a validator");
      }
      for (Statement each : spellings.respell(rule)) {
        RuleParser.read(each, format, eagerCommas);
      }
    }
    copyWordRulesToEqualNames();
  }

  /** Only a name's own draw can make a length that is said to equal it come out right. */
  private void copyWordRulesToEqualNames() {
    for (RuleUse use : format.rules) {
      for (Comparison tie : List.copyOf(format.comparisons)) {
        Name length = use.last().length;
        if (length != null
            && use.rule().spelling().operands() == Rule.Operands.EACH_WORD
            && tie.operator().equals("=")
            && tie.isPlainBoundOn(length)) {
          Expression other =
              tie.sides().filter(side -> !side.equals(length)).findFirst().orElseThrow();
          use.rule()
              .comparisons(use)
              .forEach(
                  rule ->
                      format.comparisons.add(rule.map(part -> part.equals(length) ? other : part)));
        }
      }
    }
  }

  /** A count that is not written is known only after its rows have been read. */
  private void requireUnwrittenCountsApart() throws InvalidTextException {
    for (Name count : format.names.stream().filter(Name::isUnwritten).toList()) {
      Repeat rows = format.names.get(count.id + 1).repeat;
      Stream<List<Name>> uses =
          Stream.of(
                  format.comparisons.stream().map(Comparison::names),
                  format.conditions.stream().map(condition -> condition.names().toList()),
                  format.bodies.keySet().stream()
                      .filter(repeat -> !repeat.equals(rows))
                      .map(
                          repeat ->
                              Stream.concat(repeat.count.names(), Stream.of(repeat.position))
                                  .toList()))
              .flatMap(each -> each);
      if (uses.anyMatch(
          used ->
              used.contains(count) && used.stream().anyMatch(name -> rows.contains(name.repeat)))) {
        throw count.place.error(
            count
                + " is not in the input, so no rule on its own rows can use it; write that rule"
                + " with a number");
      }
    }
  }
}
