package cartons.format.lex;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.InvalidTextException;
import cartons.format.model.Place;
import org.apiguardian.api.API;

/**
 * A word or sign of a format, in its plain spelling, and where it stands.
 *
 * @param written for a name, its spelling with the subscript i, which {@code text} leaves out
 * @param touches whether no space comes before it
 */
@API(status = INTERNAL)
public record Lexeme(
    Kind kind, String text, int line, int column, String written, boolean touches) {
  /** A comma after a span of TeX is likelier than any other to end a rule. */
  public enum Kind {
    NAME,
    NUMBER,
    QUOTED,
    SIGN,
    COMMA_AFTER_TEX
  }

  /** Another in its place. */
  public Lexeme as(Kind otherKind, String other) {
    return new Lexeme(otherKind, other, line, column, other, touches);
  }

  /** Whether it is this name or sign. */
  public boolean is(String plain) {
    return kind != Kind.QUOTED && text.equals(plain);
  }

  public boolean isName() {
    return kind == Kind.NAME;
  }

  public boolean isQuoted() {
    return kind == Kind.QUOTED;
  }

  public Place place() {
    return new Place(text, line, column);
  }

  public InvalidTextException error(String cause) {
    return place().error(cause);
  }

  @Override
  public String toString() {
    return isQuoted() ? '"' + text + '"' : text.equals("\n") ? "the end of the line" : text;
  }
}
