package cartons.format.parse;

import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import cartons.format.lex.Lexeme;
import cartons.format.model.Comparison;
import cartons.format.model.Condition;
import cartons.format.model.Expression;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Name;
import cartons.format.model.ParsedFormat;
import cartons.format.model.Part;
import cartons.format.model.Place;
import cartons.format.model.Repeat;
import cartons.format.model.RuleUse;
import cartons.format.model.Total;
import cartons.format.model.ValueType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Collects what the parsers read. */
final class FormatBuilder {
  static final int MOST_NAMES = 300;
  private static final int MOST_COMPARISONS = 1000;

  final List<Name> names = new ArrayList<>();
  final Map<Repeat, List<List<Part>>> bodies = new LinkedHashMap<>();
  final Set<Comparison> comparisons = new LinkedHashSet<>();
  final List<RuleUse> rules = new ArrayList<>();
  final Set<Condition> conditions = new LinkedHashSet<>();

  /** Those comparisons that only the ends of a chain imply. */
  final Set<Comparison> implied = new HashSet<>();

  final Set<Name> mayBeZero = new HashSet<>();

  /** By the id of a list's position, the first index that some rule's range gives it. */
  final Map<Integer, Expression> firstIndices = new HashMap<>();

  final List<IndexRanges> unheededRanges = new ArrayList<>();
  final Repeat whole = repeat(null, 0, new Repeat.Heading(Expression.of(1), Place.START), 0);

  private final Set<String> warnings = new LinkedHashSet<>();
  private final Map<Name, Name> letters = new HashMap<>();

  private final List<String> words = new ArrayList<>();
  private final List<Total> totals = new ArrayList<>();

  Repeat repeat(@Nullable Repeat parent, int choice, Repeat.Heading heading, int alternatives) {
    Repeat repeat = new Repeat(parent, choice, heading, alternatives, names.size());
    names.addAll(List.of(repeat.position, repeat.room));
    bodies.put(
        repeat,
        Stream.<List<Part>>generate(ArrayList::new).limit(Math.max(1, alternatives)).toList());
    if (parent != null) {
      add(parent, choice, repeat);
    }
    return repeat;
  }

  /** Those of a row; of a choice, its first line. */
  List<Part> parts(Repeat repeat) {
    return requireNonNull(bodies.get(repeat)).get(0);
  }

  /** The index of a list's first row. */
  Expression first(Repeat list) {
    return firstIndices.getOrDefault(list.position.id, list.first);
  }

  void add(Repeat holder, int choice, Part part) {
    requireNonNull(bodies.get(holder)).get(choice).add(part);
  }

  Name value(Place place, ValueType type, Repeat repeat, int choice) {
    Place bars = place.saying("|" + place + "|");
    Name length =
        type.alphabet().isEmpty() ? null : integer(Name.Kind.LENGTH, bars, repeat, choice);
    int id = names.size();
    return added(
        new Name(Name.Kind.VALUE, place, id, repeat, choice, id * Name.ORDER_STEP, type, length));
  }

  /** The name of a total, which the lines of a choice share. {@code counted} is empty for a sum. */
  Name total(Place place, Expression term, Name last, String counted) {
    Total total =
        totalOver(last.repeat, place, counted.isEmpty() ? Math.min(18, term.decimals()) : 0);
    if (total.terms().stream().noneMatch(each -> each.last().equals(last))) {
      total.terms().add(new Total.Term(total.name(), term, last, counted));
    }
    return total.name();
  }

  /** The name of a count within one word, which comes just after that word. */
  Name countInWord(Place place, Name word, String counted) throws InvalidTextException {
    Name count = totalName(place, word.repeat, word.choice, word.order + totals.size() + 1, 0);
    totals.add(new Total(count, word.repeat, List.of(new Total.Term(count, word, word, counted))));
    add(Comparison.atMost(Expression.of(0), count, place), true);
    add(Comparison.atMost(count, requireNonNull(word.length), place), true);
    return count;
  }

  /**
   * A new one comes after every name of its repeat, and after the totals of the repeats in that.
   */
  private Total totalOver(Repeat repeat, Place place, int decimals) {
    List<Total> earlier = totals.stream().filter(total -> total.repeat().equals(repeat)).toList();
    for (Total total : earlier) {
      if (!total.isOfOneWord() && total.name().toString().equals(place.text())) {
        return total;
      }
    }
    int end =
        names.stream()
            .filter(name -> name.kind != Name.Kind.TOTAL && repeat.contains(name.repeat))
            .mapToInt(name -> name.order)
            .reduce(0, Math::max);
    int order = end + Name.ORDER_STEP - 1000 * (repeat.depth + 1) + earlier.size() + 1;
    Repeat around = requireNonNullElse(repeat.parent, repeat);
    Name name = totalName(place, around, repeat.choice, order, decimals);
    Total total = new Total(name, repeat, new ArrayList<>());
    totals.add(total);
    return total;
  }

  private Name totalName(Place place, Repeat repeat, int choice, int order, int decimals) {
    ValueType type = ValueType.number(decimals);
    return added(new Name(Name.Kind.TOTAL, place, names.size(), repeat, choice, order, type, null));
  }

  private Name integer(Name.Kind kind, Place place, Repeat repeat, int choice) {
    return added(new Name(kind, place, names.size(), repeat, choice));
  }

  private Name added(Name name) {
    names.add(name);
    return name;
  }

  /** The index of each letter of a word in turn. */
  Name letterOf(Name word) {
    return letters.computeIfAbsent(
        word, any -> integer(Name.Kind.LETTER, word.place.saying("j"), word.repeat, word.choice));
  }

  void add(Comparison comparison, boolean isImplied) throws InvalidTextException {
    if (comparisons.add(comparison) && isImplied) {
      implied.add(comparison);
    }
    if (comparisons.size() + conditions.size() > MOST_COMPARISONS
        || names.size() > 2 * MOST_NAMES) {
      throw comparison.place().error("this format has too many rules; make like values one list");
    }
  }

  void warn(Place place, String doubt) {
    warnings.add(place.warning(doubt));
  }

  InvalidTextException unknown(Lexeme name) {
    String known =
        names.stream()
            .filter(Name::isValue)
            .map(Name::toString)
            .distinct()
            .limit(20)
            .collect(joining(", "));
    return name.error(
        "unknown name %s; the lines have %s. Write one of those, add %s to a line,"
                .formatted(name, known, name)
            + " or put a word in quotes");
  }

  /** The names of this spelling. */
  List<Name> spelled(String text) {
    return names.stream().filter(name -> name.isValue() && name.toString().equals(text)).toList();
  }

  int word(Lexeme quoted) throws InvalidTextException {
    if (quoted.text().isEmpty() || !quoted.text().chars().allMatch(ValueType::fitsInAWord)) {
      throw quoted.error(
          "a word needs some characters, and can hold no space; write \"go\" \"on\" for two words");
    }
    if (!words.contains(quoted.text())) {
      words.add(quoted.text());
    }
    return words.indexOf(quoted.text());
  }

  ParsedFormat build() {
    bodies.replaceAll((repeat, body) -> body.stream().map(List::copyOf).toList());
    totals.replaceAll(total -> new Total(total.name(), total.repeat(), List.copyOf(total.terms())));
    return new ParsedFormat(
        List.copyOf(names),
        Collections.unmodifiableMap(bodies),
        List.copyOf(words),
        List.copyOf(comparisons),
        List.copyOf(rules),
        List.copyOf(totals),
        List.copyOf(conditions),
        Set.copyOf(mayBeZero),
        bodies.keySet().stream()
            .filter(repeat -> TestScope.likeness(this, repeat) == TestScope.Likeness.MUCH)
            .collect(Collectors.toUnmodifiableSet()),
        List.copyOf(warnings));
  }
}
