package cartons.format.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/**
 * A rule with alternatives, or on single elements or letters. It holds if all the comparisons of
 * one option do. A comparison of an element that is not there holds.
 *
 * @param letterIndex runs over the letters of a word, for each of which it must hold
 */
@API(status = INTERNAL)
public record Condition(
    List<List<Comparison>> options,
    Place place,
    List<Expression.Element> elements,
    Optional<Name> letterIndex) {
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
            .findFirst());
  }

  public Stream<Comparison> comparisons() {
    return options.stream().flatMap(List::stream);
  }

  public Stream<Name> names() {
    return comparisons().flatMap(each -> each.names().stream()).distinct();
  }

  @Override
  public String toString() {
    return place.text();
  }
}
