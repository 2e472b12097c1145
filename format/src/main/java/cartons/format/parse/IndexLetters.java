package cartons.format.parse;

import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.Name;
import cartons.format.model.Place;
import cartons.format.model.Repeat;
import cartons.format.number.Interval;
import cartons.format.number.SeededRandom;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Works out which list each index letter of a rule runs over, and puts its position in their place.
 */
final class IndexLetters {
  private final RuleScope scope;
  private final Map<Name, Binding> bindings = new LinkedHashMap<>();

  /** What a letter runs over: the rows of a list, or else the letters of a word. */
  private final class Binding {
    final Repeat list;
    final @Nullable Name word;
    Expression first;

    /**
     * The least and the most that is added to it. A rule is tested where the latest row is known.
     */
    long least;

    long most;

    Binding(Repeat list, @Nullable Name word, long offset) {
      this.list = list;
      this.word = word;
      first = word == null ? scope.format.first(list) : Expression.of(1);
      least = offset;
      most = offset;
    }

    boolean sharesRowsWith(Binding other) {
      return !equals(other)
          && (word == null) == (other.word == null)
          && (list.equals(other.list) || list.runsBeside(other.list));
    }
  }

  /** A letter plus a number. */
  private record Offset(Name letter, long by) {
    static @Nullable Offset of(Expression index) {
      if (index instanceof Expression.Operation sum
          && "+-".indexOf(sum.operator()) >= 0
          && RuleScope.isLetter(sum.left())
          && sum.right() instanceof Expression.Constant by) {
        return new Offset(
            (Name) sum.left(), (sum.operator() == '+' ? 1 : -1) * by.value().longValue());
      }
      return RuleScope.isLetter(index) ? new Offset((Name) index, 0) : null;
    }
  }

  /**
   * A letter runs over the latest list that it indexes. With none, i runs over the innermost list
   * that the rule names with no subscript.
   */
  IndexLetters(RuleScope scope, List<Comparison> rule, List<Comparison> ranges) {
    this.scope = scope;
    rule.stream()
        .flatMap(Comparison::sides)
        .flatMap(Expression::elements)
        .sorted(Comparator.comparingInt(element -> -element.name().order))
        .forEach(this::bind);
    rule.stream()
        .flatMap(each -> each.mapElements(any -> Expression.of(0)).names().stream())
        .filter(name -> name.id >= 0 && name.repeat.depth > 0 && bindings.isEmpty())
        .max(Name.BY_DEPTH)
        .ifPresent(name -> bindings.put(scope.letter("i"), new Binding(name.repeat, null, 0)));
    bindings.forEach((letter, binding) -> startAsTheRangeDoes(letter, binding, ranges));
  }

  private void bind(Expression.Element element) {
    for (int nth = 0; nth < element.rows().size(); nth++) {
      bind(element.rows().get(nth), element.list(nth), null);
    }
    element.letter().ifPresent(index -> bind(index, element.name().repeat, element.name()));
  }

  private void bind(Expression index, Repeat list, @Nullable Name word) {
    Offset offset = Offset.of(index);
    if (offset != null) {
      Binding binding =
          bindings.computeIfAbsent(offset.letter, none -> new Binding(list, word, offset.by));
      binding.least = Math.min(binding.least, offset.by);
      binding.most = Math.max(binding.most, offset.by);
    }
  }

  /** A range of just as many indices as the list has rows says where its indices start. */
  private void startAsTheRangeDoes(Name letter, Binding binding, List<Comparison> ranges) {
    Optional<Expression> low = end(letter, ranges, true).filter(Expression::hasNoNames);
    Optional<Expression> high = end(letter, ranges, false);
    low = low.map(least -> least.and('+', Expression.of(binding.least)));
    boolean fromZero =
        low.filter(least -> holdsInSamples(least, "=", Expression.of(0))).isPresent();
    if (low.isPresent()
        && high.isPresent()
        && binding.word == null
        && (fromZero || (binding.least == 0 && binding.most == 0))) {
      Expression indices = high.get().and('-', low.get()).and('+', Expression.of(1 + binding.most));
      if (holdsInSamples(indices, "=", binding.list.count)) {
        binding.first = new Expression.Constant(low.get().evaluate(none -> Interval.EMPTY).low());
        if (!binding.first.equals(binding.list.first)) {
          scope.format.firstIndices.putIfAbsent(binding.list.position.id, binding.first);
        }
      }
    }
    if (fromZero && !binding.first.equals(Expression.of(0)) && !hasTwoOnOneList()) {
      String doubt =
          "%s reaches index 0, but is read as counting from %s. Write its range from there";
      scope.format.warn(scope.rule.words().get(0).place(), doubt.formatted(letter, binding.first));
    }
  }

  private static Optional<Expression> end(Name letter, List<Comparison> ranges, boolean lower) {
    for (Comparison range : ranges) {
      if (lower && range.operator().equals("=") && range.left().equals(List.of(letter))) {
        return Optional.of(range.right().get(0));
      }
      if (range.operator().startsWith("<")
          && (lower ? range.right() : range.left()).equals(List.of(letter))) {
        Expression gap = Expression.of(range.operator().equals("<") ? 1 : 0);
        return Optional.of(
            lower ? range.left().get(0).and('+', gap) : range.right().get(0).and('-', gap));
      }
    }
    return Optional.empty();
  }

  boolean bindsAllOf(Comparison comparison) {
    return comparison.names().stream().filter(RuleScope::isLetter).allMatch(bindings::containsKey);
  }

  /** Whether two letters run over one list, or over lists whose rows would be paired. */
  boolean hasTwoOnOneList() {
    List<Binding> all = List.copyOf(bindings.values());
    return all.stream().anyMatch(one -> all.stream().anyMatch(one::sharesRowsWith));
  }

  Comparison placed(Comparison comparison) {
    return comparison.map(this::placed);
  }

  private Expression placed(Expression part) {
    if (part instanceof Expression.Element element) {
      return placed(element);
    }
    Binding binding = RuleScope.isLetter(part) ? bindings.get(part) : null;
    if (binding == null) {
      return part;
    }
    Expression index =
        binding.word == null
            ? binding.list.index(binding.first)
            : scope.format.letterOf(binding.word);
    return binding.most == 0 ? index : index.and('-', Expression.of(binding.most));
  }

  /** Leading subscripts that only mean the present row are dropped. */
  private Expression placed(Expression.Element element) {
    int size = element.rows().size();
    boolean present = IntStream.range(0, size).allMatch(nth -> isPresentRow(element, nth, true));
    List<Expression> rows =
        IntStream.range(0, present ? 0 : size)
            .dropWhile(nth -> isPresentRow(element, nth, false))
            .mapToObj(nth -> position(element.rows().get(nth), element.list(nth)))
            .toList();
    Optional<Expression> letter = element.letter().map(index -> index.map(this::placed));
    return rows.isEmpty() && letter.isEmpty()
        ? element.name()
        : new Expression.Element(element.name(), rows, letter);
  }

  private Expression position(Expression index, Repeat list) {
    Expression first =
        bindings.values().stream()
            .filter(each -> each.word == null && each.list.equals(list))
            .map(each -> each.first)
            .findFirst()
            .orElse(scope.format.first(list));
    Expression placed = index.map(this::placed);
    return first.equals(Expression.of(1))
        ? placed
        : placed.and('-', first).and('+', Expression.of(1));
  }

  private boolean isPresentRow(Expression.Element element, int nth, boolean orBeside) {
    Offset offset = Offset.of(element.rows().get(nth));
    Binding binding = offset == null ? null : bindings.get(offset.letter);
    Repeat list = element.list(nth);
    return offset != null
        && binding != null
        && binding.word == null
        && offset.by == binding.most
        && (binding.list.equals(list)
            || (orBeside
                && binding.list.runsBeside(list)
                && binding.list.first.equals(list.first)));
  }

  /** Whether a placed range leaves out no row that the rule could speak of. */
  boolean coversAll(Comparison range) {
    Map<Name, Long> skipped = new HashMap<>();
    bindings
        .values()
        .forEach(binding -> skipped.put(binding.list.position, binding.most - binding.least));
    return range.operator().startsWith("<")
        && range.sides().allMatch(IndexLetters::isSteady)
        && range.names().stream().anyMatch(name -> name.kind == Name.Kind.POSITION)
        && range.names().stream().noneMatch(name -> name.kind == Name.Kind.LETTER)
        && holdsInSamples(range, skipped);
  }

  /** Whether its least and its most lie at the ends of a list. */
  private static boolean isSteady(Expression part) {
    return part instanceof Expression.Operation whole
        ? "%|".indexOf(whole.operator()) < 0 && isSteady(whole.left()) && isSteady(whole.right())
        : !(part instanceof Expression.Element);
  }

  static boolean holdsInSamples(Expression left, String operator, Expression right) {
    return holdsInSamples(Comparison.of(left, operator, right, Place.START), Map.of());
  }

  /** Tries small and huge values of each name, with each position at each end of its list. */
  static boolean holdsInSamples(Comparison comparison, Map<Name, Long> skipped) {
    return IntStream.range(0, 256)
        .filter(
            trial -> comparison.names().stream().allMatch(name -> hasRows(name, trial, skipped)))
        .allMatch(trial -> comparison.holds(name -> sample(name, trial, skipped)));
  }

  private static boolean hasRows(Name name, int trial, Map<Name, Long> skipped) {
    return name.kind != Name.Kind.POSITION
        || name.repeat.count.evaluate(other -> sample(other, trial, skipped)).low().doubleValue()
            > (double) skipped.getOrDefault(name, 0L);
  }

  private static Interval sample(Name name, int trial, Map<Name, Long> skipped) {
    if (name.kind == Name.Kind.POSITION && name.id >= 0) {
      boolean last = (trial >> (name.repeat.depth % 3) & 1) == 1;
      return last
          ? name.repeat.count.evaluate(other -> sample(other, trial, skipped))
          : name.number(1 + skipped.getOrDefault(name, 0L));
    }
    SeededRandom random = new SeededRandom(trial / 8, name.id);
    return name.number(1 + random.below(random.percent(50) ? 3 : 1_000_000_000));
  }
}
