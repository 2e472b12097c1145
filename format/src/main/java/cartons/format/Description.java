package cartons.format;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A format once it is parsed: its lines, its names and its rules. */
final class Description {
  static final int MOST_NAMES = 300;

  static final int ORDER_STEP = 10_000;

  final List<Name> names = new ArrayList<>();
  final List<Repeat> repeats = new ArrayList<>();

  /** The words that the format itself has, by their numbers. */
  final List<String> words = new ArrayList<>();

  /** What the user wrote, and what follows from it. Only the first are held against an input. */
  final Set<Comparison> rules = new LinkedHashSet<>();

  final List<Comparison> hints = new ArrayList<>();
  final Repeat whole;

  Description() {
    whole = repeat(null, 0, Expression.of(1), new Lexeme(Lexeme.Kind.SIGN, "", 1, 1));
  }

  Repeat repeat(@Nullable Repeat parent, int choice, Expression count, Lexeme place) {
    Repeat repeat = new Repeat(parent, choice, count, place, this);
    repeats.add(repeat);
    return repeat;
  }

  /** Orders leave gaps, so that totals can come between a repeat's last name and the next. */
  Name add(Name.Kind kind, Lexeme place, String text, Repeat repeat, int choice) {
    Name name =
        new Name(
            kind,
            new Lexeme(place.kind(), text, place.line(), place.column()),
            names.size(),
            repeat,
            choice);
    name.order = names.size() * ORDER_STEP;
    names.add(name);
    return name;
  }

  /** Whether a rule needs the rows of a list that has ended. */
  boolean looksBack() {
    return repeats.stream().anyMatch(repeat -> !repeat.borrowed.isEmpty())
        || names.stream()
            .flatMap(name -> requireNonNull(name.rules).others.stream())
            .anyMatch(other -> !other.listed().isEmpty());
  }

  /** The names of this spelling. */
  List<Name> spelled(String text) {
    return names.stream()
        .filter(name -> name.kind == Name.Kind.VALUE && name.toString().equals(text))
        .toList();
  }

  int word(Lexeme quoted) throws InvalidTextException {
    if (quoted.text().isEmpty() || !quoted.text().chars().allMatch(Declaration::fitsInAWord)) {
      throw quoted.error("a word needs some characters, and can hold no space");
    }
    if (!words.contains(quoted.text())) {
      words.add(quoted.text());
    }
    return words.indexOf(quoted.text());
  }
}
