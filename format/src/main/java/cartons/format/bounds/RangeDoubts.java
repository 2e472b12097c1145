package cartons.format.bounds;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.Comparison;
import cartons.format.model.Condition;
import cartons.format.model.Expression;
import cartons.format.model.Name;
import java.util.ArrayList;
import java.util.List;
import org.apiguardian.api.API;

/** The warnings that need the ranges of the names. */
@API(status = INTERNAL)
public final class RangeDoubts {
  private RangeDoubts() {}

  public static List<String> of(BoundedFormat format) {
    List<String> doubts = new ArrayList<>();
    for (Condition condition : format.parsed().conditions()) {
      condition.elements().stream()
          .flatMap(Expression.Element::indices)
          .filter(
              index ->
                  index instanceof Name name
                      && name.isValue()
                      && !format.isSize(name)
                      && format.range(name).low().signum() <= 0)
          .findFirst()
          .ifPresent(
              index ->
                  doubts.add(
                      condition
                          .place()
                          .warning(
                              index
                                  + " may be 0, but rows and letters count from 1, so the rule is"
                                  + " skipped there. If "
                                  + index
                                  + " counts from 0, write ["
                                  + index
                                  + " + 1], and else write "
                                  + index
                                  + " = 0 or before the rule")));
    }
    for (Name name : format.names()) {
      if (name.isValue() && !name.isWord() && seemsToBeAWord(format, name)) {
        doubts.add(
            name.place.warning(
                name
                    + " is read as a number, which may be negative. If it is a word, write "
                    + name
                    + " in \"a-z\", and else bound it with no bars too, as in "
                    + name
                    + " <= "
                    + format.range(name).high().toPlainString()));
      }
    }
    return doubts;
  }

  /** Whether it is bounded only between bars, and from below there, as a length is. */
  private static boolean seemsToBeAWord(BoundedFormat format, Name name) {
    Expression size = name.and('|', Expression.of(0));
    List<Comparison> own =
        format.parsed().comparisons().stream().filter(each -> each.names().contains(name)).toList();
    return own.stream().allMatch(each -> each.sides().anyMatch(size::equals))
        && own.stream()
            .anyMatch(
                each ->
                    each.operator().equals("=")
                        || (each.right().contains(size)
                            && !each.left().contains(Expression.of(0))));
  }
}
