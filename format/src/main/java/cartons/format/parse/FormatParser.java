package cartons.format.parse;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.InvalidTextException;
import cartons.format.model.ParsedFormat;
import cartons.format.model.ValueType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apiguardian.api.API;

/** Reads a format: first what its names are, then its lines, and then its other rules. */
@API(status = INTERNAL)
public final class FormatParser {
  private FormatParser() {}

  /** With {@code eagerCommas}, a comma that could go either way starts a new rule. */
  public static ParsedFormat parse(String text, boolean eagerCommas) throws InvalidTextException {
    FormatBuilder format = new FormatBuilder();
    Map<String, ValueType> types = new HashMap<>();
    List<Lexeme> typed = new ArrayList<>();
    List<Statement> lines = new ArrayList<>();
    List<Statement> rules = new ArrayList<>();
    for (Statement statement : Statement.split(Lexer.of(text))) {
      if (statement.holds("in") || (statement.peek().is("decimals") && statement.isRule())) {
        typed.addAll(TypeParser.read(statement.bare(), types, format));
      } else {
        (statement.isRule() ? rules : lines).add(statement);
      }
    }
    LineParser.read(lines, types, format);
    for (Lexeme name : typed) {
      if (format.spelled(name.text()).isEmpty()) {
        throw name.error("unknown name " + name);
      }
    }
    for (Statement rule : rules) {
      for (Statement clause : rule.clauses(!format.spelled("and").isEmpty())) {
        RuleParser.read(clause, format, eagerCommas);
      }
    }
    return format.build();
  }
}
