package cartons.format.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * A rule with alternatives, or on single elements or letters. It holds if all the comparisons of
 * one option do. A comparison of an element that is not there holds.
 *
 * @param letterIndex runs over the letters of a word, for each of which it must hold
 * @param tiedTo if it only makes one element of a list of integers equal to something: that side
 */
@API(status = INTERNAL)
public record Condition(
    List<List<Comparison>> options,
    Place place,
    List<Expression.Element> elements,
    Optional<Name> letterIndex,
    @Nullable Expression tiedTo) {
  public static Condition of(List<List<Comparison>> options, Place place) {
    List<Expression> sides =
        options.stream().flatMap(List::stream).flatMap(Comparison::sides).toList();
    return new Condition(
        List.copyOf(options),
        place,
        sides.stream().flatMap(Expression::elements).distinct().toList(),
        sides.stream()
            .flatMap(Expression::names)
            .filter(name -> name.kind == Name.Kind.LETTER)
            .findFirst(),
        sides.size() == 2 && options.get(0).get(0).operator().equals("=") ? tiedTo(sides) : null);
  }

  private static @Nullable Expression tiedTo(List<Expression> sides) {
    int at = sides.get(0) instanceof Expression.Element ? 0 : 1;
    return sides.get(at) instanceof Expression.Element element
            && !element.name().isWord()
            && element.decimals() == 0
            && element.elements().count() == 1
        ? sides.get(1 - at)
        : null;
  }

  public Stream<Comparison> comparisons() {
    return options.stream().flatMap(List::stream);
  }

  /** What it ties an element of this list to, if that is all it does. */
  public @Nullable Expression tie(Name list) {
    return tiedTo != null && elements.get(0).name().equals(list) ? tiedTo : null;
  }

  public Stream<Expression> sides() {
    return comparisons().flatMap(Comparison::sides);
  }

  public Stream<Name> names() {
    return sides().flatMap(Expression::names).distinct();
  }

  @Override
  public String toString() {
    return place.text();
  }
}
