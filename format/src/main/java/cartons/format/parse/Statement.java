package cartons.format.parse;

import cartons.format.model.InvalidTextException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** One line, heading, brace or rule of a format, and a place in it. */
final class Statement {
  private static final int MOST_LEXEMES = 600;
  private static final Set<String> RULE_SIGNS = Set.of("<", "<=", ">", ">=", "=", "!=", "in");

  /** The column at which its line starts. */
  final int indent;

  /** The last is what ended it, and is never taken. */
  private final List<Lexeme> lexemes;

  private int at;

  private Statement(List<Lexeme> lexemes, int indent) {
    this.lexemes = List.copyOf(lexemes);
    this.indent = indent;
  }

  static List<Statement> split(List<Lexeme> all) throws InvalidTextException {
    List<Statement> statements = new ArrayList<>();
    List<Lexeme> open = new ArrayList<>();
    boolean inSet = false;
    Lexeme firstOfLine = all.get(0);
    for (Lexeme next : all) {
      firstOfLine = next.line() == firstOfLine.line() ? firstOfLine : next;
      boolean opensSet = next.is("{") && !open.isEmpty();
      boolean blockBrace = (next.is("{") || next.is("}")) && !inSet && !opensSet;
      inSet = opensSet || (inSet && !next.is("}") && !next.is("\n"));
      open.add(next);
      if (open.size() > MOST_LEXEMES) {
        throw next.error("a line may have at most " + MOST_LEXEMES + " words and signs");
      }
      if (blockBrace || Stream.of("\n", ";", ":").anyMatch(next::is)) {
        statements.add(new Statement(open, firstOfLine.column()));
        statements.add(
            new Statement(blockBrace ? List.of(next, next) : List.of(next), firstOfLine.column()));
        open.clear();
      }
    }
    statements.removeIf(Statement::ended);
    return statements;
  }

  boolean isRule() {
    return lexemes.stream().anyMatch(each -> RULE_SIGNS.stream().anyMatch(each::is))
        || (lexemes.get(1).is("(")
            && (lexemes.get(0).is("decimals") || CallParser.isRuleWord(lexemes.get(0))));
  }

  boolean holds(String plain) {
    return lexemes.stream().anyMatch(each -> each.is(plain));
  }

  /** The same statement, from its start. */
  Statement again() {
    return new Statement(lexemes, indent);
  }

  /** The same, less a full stop at its end and brackets around the whole of it, as prose has. */
  Statement bare() {
    List<Lexeme> rest = new ArrayList<>(lexemes);
    if (Stream.of(".", ",").anyMatch(rest.get(rest.size() - 2)::is)) {
      rest.remove(rest.size() - 2);
    }
    int closing = 0;
    for (int depth = 0; closing < rest.size() - 1 && (closing == 0 || depth > 0); closing++) {
      depth += rest.get(closing).is("(") ? 1 : rest.get(closing).is(")") ? -1 : 0;
    }
    if (closing == rest.size() - 1 && rest.get(0).is("(") && rest.get(closing - 1).is(")")) {
      rest.remove(closing - 1);
      rest.remove(0);
    }
    return new Statement(rest, indent);
  }

  /** The rules that brackets set apart, and {@code and} too unless it is a name. */
  List<Statement> clauses(boolean andIsAName) {
    BitSet cuts = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < lexemes.size(); i++) {
      Lexeme next = lexemes.get(i);
      cuts.set(i, i == lexemes.size() - 1 || (next.is("and") && !andIsAName));
      if (next.is("(")) {
        open.push(i);
      } else if (next.is(")")
          && !open.isEmpty()
          && new Statement(lexemes.subList(open.element(), i + 1), indent).isRule()) {
        cuts.set(open.pop());
        cuts.set(i);
      } else if (next.is(")")) {
        open.poll();
      }
    }
    List<Statement> clauses = new ArrayList<>();
    for (int from = 0, to; (to = cuts.nextSetBit(from)) >= 0; from = to + 1) {
      from += from > 0 && lexemes.get(from).is(",") ? 1 : 0;
      if (from < to) {
        List<Lexeme> clause = new ArrayList<>(lexemes.subList(from, to));
        clause.add(lexemes.get(lexemes.size() - 1));
        clauses.add(new Statement(clause, indent).bare());
      }
    }
    clauses.removeIf(Statement::ended);
    return clauses;
  }

  int taken() {
    return at;
  }

  /** The words and signs that were taken after so many. */
  List<String> since(int taken) {
    return lexemes.subList(taken, at).stream().map(Lexeme::toString).toList();
  }

  boolean ended() {
    return at == lexemes.size() - 1;
  }

  Lexeme peek() {
    return peek(0);
  }

  Lexeme peek(int ahead) {
    return lexemes.get(Math.min(at + ahead, lexemes.size() - 1));
  }

  Lexeme next() throws InvalidTextException {
    if (ended()) {
      throw peek().error("more is needed before " + peek());
    }
    return lexemes.get(at++);
  }

  Lexeme next(Lexeme.Kind kind, String expected) throws InvalidTextException {
    if (peek().kind() != kind) {
      throw unexpected(expected);
    }
    return next();
  }

  /** Steps over this name or sign, if it comes next. */
  boolean take(String plain) {
    boolean found = !ended() && peek().is(plain);
    at += found ? 1 : 0;
    return found;
  }

  void expect(String plain) throws InvalidTextException {
    if (!take(plain)) {
      throw unexpected(plain);
    }
  }

  void expectEnd() throws InvalidTextException {
    if (!ended()) {
      throw unexpected("the end of the line");
    }
  }

  InvalidTextException unexpected(String expected) {
    return peek().error("expected " + expected + ", found " + peek());
  }
}
