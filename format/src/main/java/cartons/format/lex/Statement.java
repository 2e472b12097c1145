package cartons.format.lex;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.InvalidTextException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** One line, heading, brace or rule of a format, and a place in it. */
@API(status = INTERNAL)
public final class Statement {
  private static final int MOST_LEXEMES = 600;
  private static final Set<String> RULE_SIGNS = Set.of("<", "<=", ">", ">=", "=", "!=", "in");

  /** The column at which its line starts. */
  public final int indent;

  /** The last is what ended it, and is never taken. */
  private final List<Lexeme> lexemes;

  private int at;

  Statement(List<Lexeme> lexemes, int indent) {
    this.lexemes = List.copyOf(lexemes);
    this.indent = indent;
  }

  public static List<Statement> split(List<Lexeme> all) throws InvalidTextException {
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
        throw next.error(
            "a line may have at most " + MOST_LEXEMES + " words and signs; split it into several");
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

  /** Whether it has a comparison, or starts with a call. */
  public boolean isRule() {
    boolean calls =
        lexemes.get(0).isName()
            && lexemes.get(1).is("(")
            && !holds("times")
            && (lexemes.get(1).touches() || !holds("["));
    return calls || lexemes.stream().anyMatch(each -> RULE_SIGNS.stream().anyMatch(each::is));
  }

  /** Its words and signs, less the one that ends it. */
  public List<Lexeme> words() {
    return lexemes.subList(0, lexemes.size() - 1);
  }

  public Statement withWords(List<Lexeme> words) {
    return new Statement(
        Stream.concat(words.stream(), Stream.of(lexemes.get(lexemes.size() - 1))).toList(), indent);
  }

  public boolean holds(String plain) {
    return lexemes.stream().anyMatch(each -> each.is(plain));
  }

  /** The same, less a full stop at its end and brackets around the whole of it, as prose has. */
  public Statement bare() {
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

  /**
   * A part of a statement that brackets, {@code and} or {@code or} set apart.
   *
   * @param option how often {@code or} comes before it
   * @param depth how many brackets around rules it is in
   * @param attached whether it is in brackets that directly follow a rule, as a qualifier is
   */
  public record Clause(Statement text, int option, int depth, boolean attached) {}

  /** The words {@code and} and {@code or} are not taken for such if they are names. */
  public List<Clause> clauses(Predicate<String> isName) {
    BitSet cuts = new BitSet();
    Deque<Integer> open = new ArrayDeque<>();
    for (int i = 0; i < lexemes.size(); i++) {
      Lexeme next = lexemes.get(i);
      cuts.set(
          i,
          i == lexemes.size() - 1
              || ((next.is("and") || next.is("or")) && !isName.test(next.text())));
      Integer opened = next.is(")") ? open.poll() : null;
      if (next.is("(")) {
        open.push(i);
      } else if (opened != null && new Statement(lexemes.subList(opened, i + 1), indent).isRule()) {
        cuts.set(opened);
        cuts.set(i);
      }
    }
    return clausesAt(cuts);
  }

  private List<Clause> clausesAt(BitSet cuts) {
    List<Clause> clauses = new ArrayList<>();
    boolean attached = false;
    for (int from = 0, to, option = 0, depth = 0;
        (to = cuts.nextSetBit(from)) >= 0;
        from = to + 1) {
      from += from > 0 && lexemes.get(from).is(",") ? 1 : 0;
      if (from < to) {
        clauses.add(
            new Clause(
                withWords(lexemes.subList(from, to)).bare(), option, depth, attached && depth > 0));
      }
      Lexeme cut = lexemes.get(to);
      if (depth == 0 && cut.is("(") && to > 0) {
        attached = Stream.of(",", "and", "or").noneMatch(lexemes.get(to - 1)::is);
      }
      option += cut.is("or") ? 1 : 0;
      depth += cut.is("(") ? 1 : cut.is(")") ? -1 : 0;
    }
    clauses.removeIf(clause -> clause.text.ended());
    return clauses;
  }

  public int taken() {
    return at;
  }

  /** The words and signs that were taken after so many. */
  public List<String> since(int taken) {
    return lexemes.subList(taken, at).stream().map(Lexeme::toString).toList();
  }

  public boolean ended() {
    return at == lexemes.size() - 1;
  }

  public Lexeme peek() {
    return peek(0);
  }

  public Lexeme peek(int ahead) {
    return lexemes.get(Math.min(at + ahead, lexemes.size() - 1));
  }

  public Lexeme next() throws InvalidTextException {
    if (ended()) {
      throw peek().error("more is needed before " + peek() + "; close each bracket");
    }
    return lexemes.get(at++);
  }

  public Lexeme next(Lexeme.Kind kind, String expected) throws InvalidTextException {
    if (peek().kind() != kind) {
      throw unexpected(expected);
    }
    return next();
  }

  /** Steps over this name or sign, if it comes next. */
  public boolean take(String plain) {
    boolean found = !ended() && peek().is(plain);
    at += found ? 1 : 0;
    return found;
  }

  public void expect(String plain) throws InvalidTextException {
    if (!take(plain)) {
      throw unexpected(plain);
    }
  }

  public void expectEnd() throws InvalidTextException {
    if (!ended()) {
      throw unexpected("the end of the line");
    }
  }

  public InvalidTextException unexpected(String expected) {
    String advice =
        isRule()
            ? "; write each rule on a line of its own, with its brackets closed, as in 1 <= l <= r"
                + " <= n or distinct(a)"
            : "; a line of the input is written as n m, a[n] or m times: u v";
    return peek().error("expected " + expected + ", found " + peek() + advice);
  }
}
