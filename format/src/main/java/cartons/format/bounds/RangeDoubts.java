package cartons.format.bounds;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.Comparison;
import cartons.format.model.Condition;
import cartons.format.model.Expression;
import cartons.format.model.Name;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/** The warnings that need the ranges of the names. */
@API(status = INTERNAL)
public final class RangeDoubts {
  private RangeDoubts() {}

  public static List<String> of(BoundedFormat format) {
    List<String> doubts = new ArrayList<>();
    for (Condition condition : format.parsed().conditions()) {
      for (Expression index :
          condition.elements().stream().flatMap(Expression.Element::indices).toList()) {
        if (index instanceof Name name
            && name.isValue()
            && !format.isSize(name)
            && format.range(name).low().signum() <= 0) {
          String doubt =
              "%1$s may be 0, but rows and letters count from 1, so the rule is skipped there. If"
                  + " %1$s counts from 0, write [%1$s + 1], and else write %1$s = 0 or before the"
                  + " rule";
          doubts.add(condition.place().warning(doubt.formatted(name)));
          break;
        }
      }
    }
    for (Name name : format.names()) {
      if (name.isValue() && !name.isWord() && seemsToBeAWord(format, name)) {
        String doubt =
            "%1$s is read as a number, which may be negative. If it is a word, write %1$s in"
                + " \"a-z\", and else bound it with no bars too, as in %1$s <= ";
        doubts.add(
            name.place.warning(doubt.formatted(name) + format.range(name).high().toPlainString()));
      }
    }
    return doubts;
  }

  /** Whether it is bounded only between bars, and from below there, as a length is. */
  private static boolean seemsToBeAWord(BoundedFormat format, Name name) {
    Expression size = name.and('|', Expression.of(0));
    List<Comparison> own =
        format.parsed().comparisons().stream().filter(each -> each.names().contains(name)).toList();
    Predicate<Comparison> fromBelow =
        each -> each.right().contains(size) && !each.left().contains(Expression.of(0));
    return own.stream().allMatch(each -> each.sides().anyMatch(size::equals))
        && own.stream().anyMatch(each -> each.operator().equals("=") || fromBelow.test(each));
  }
}
