package cartons.format.parse;

import static java.util.stream.Collectors.joining;

import cartons.format.model.Expression;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Name;
import cartons.format.model.Place;
import cartons.format.model.Repeat;
import cartons.format.model.Rule;
import cartons.format.model.RuleUse;
import cartons.format.rule.Rules;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/** Reads a call of a {@link Rule}, such as {@code distinct(a)} or {@code tree(n, u, v)}. */
final class CallParser {
  private final Place call;
  private final Rule rule;
  private final List<Expression> arguments = new ArrayList<>();
  private final FormatBuilder format;

  private CallParser(Lexeme word, FormatBuilder format) {
    this.call = word.place();
    this.rule = Rules.spelled(word.text()).orElseThrow();
    this.format = format;
  }

  static boolean isRuleWord(Lexeme word) {
    return word.kind() == Lexeme.Kind.NAME && Rules.spelled(word.text()).isPresent();
  }

  static boolean comesNext(Statement text) {
    return text.peek(1).is("(") && isRuleWord(text.peek());
  }

  static void read(Statement text, RuleParser scope, FormatBuilder into)
      throws InvalidTextException {
    Lexeme word = text.next();
    CallParser parser = new CallParser(word, into);
    Rule.Spelling spelling = parser.rule.spelling();
    List<Name> names = new ArrayList<>();
    text.expect("(");
    do {
      if (parser.arguments.size() < spelling.arguments().size()) {
        parser.arguments.add(
            ExpressionParser.requireNumber(word, new ExpressionParser(text, scope).sum()));
      } else {
        names.add(scope.name(ExpressionParser.spelling(text)));
      }
    } while (text.take(","));
    text.expect(")");
    if (Stream.concat(names.stream(), parser.arguments.stream().flatMap(Expression::names))
        .anyMatch(scope::isAbsent)) {
      return;
    }
    parser.requireFit(names);
    parser.requireInScope(names);
    boolean together =
        spelling.operands() == Rule.Operands.TUPLE || spelling.operands() == Rule.Operands.EDGE;
    for (List<Name> each : together ? List.of(names) : names.stream().map(List::of).toList()) {
      parser.add(each);
    }
  }

  private void requireFit(List<Name> names) throws InvalidTextException {
    Rule.Operands operands = rule.spelling().operands();
    if (operands == Rule.Operands.EDGE && names.size() != 2) {
      throw call.error(
          call
              + " takes "
              + rule.spelling().arguments().stream().map(each -> each + ", and ").collect(joining())
              + "the two ends of an edge");
    }
    boolean whole = operands == Rule.Operands.EDGE || operands == Rule.Operands.EACH_INTEGER;
    for (Name name : names) {
      if (name.id < 0
          || (whole && (name.isWord() || name.decimals() > 0))
          || Collections.frequency(names, name) > 1) {
        throw call.error(
            call
                + " takes different names"
                + (whole ? " of whole numbers" : "")
                + " from the lines");
      }
    }
  }

  private void requireInScope(List<Name> names) throws InvalidTextException {
    Repeat rows = RuleParser.last(call, names).repeat;
    if (rule.spelling().operands() == Rule.Operands.EDGE
        && names.stream().anyMatch(end -> end.repeat.depth != rows.depth)) {
      throw call.error("the two ends of an edge must be in one row, or in lists of one length");
    }
    for (int i = 0; i < arguments.size(); i++) {
      if (arguments.get(i).decimals() > 0
          || arguments
              .get(i)
              .names()
              .anyMatch(name -> name.id < 0 || !name.isKnownAt(rows.position))) {
        throw call.error(
            rule.spelling().arguments().get(i)
                + " must be a whole number that comes before the edges");
      }
    }
  }

  private void add(List<Name> names) throws InvalidTextException {
    Place place =
        call.saying(
            Stream.concat(arguments.stream(), names.stream())
                .map(Object::toString)
                .collect(joining(", ", call + "(", ")")));
    Name last = RuleParser.last(place, names);
    List<RuleUse> alike =
        format.rules.stream()
            .filter(
                other ->
                    other.last().repeat.equals(last.repeat)
                        && other.toString().equals(place.text()))
            .toList();
    RuleUse use =
        new RuleUse(
            rule,
            List.copyOf(arguments),
            List.copyOf(names),
            last,
            alike.isEmpty() ? format.rules.size() : alike.get(0).group(),
            place);
    if (!rule.isOnlyComparisons(use)
        && alike.stream().noneMatch(other -> other.last().equals(last))) {
      format.rules.add(use);
    }
    format.comparisons.addAll(rule.comparisons(use));
  }
}
