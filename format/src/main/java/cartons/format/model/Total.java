package cartons.format.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.number.Interval;
import java.math.BigDecimal;
import java.util.List;
import java.util.function.Function;
import org.apiguardian.api.API;

/** A sum or a count over the rows of a repeat. Its name gets its value when the repeat ends. */
@API(status = INTERNAL)
public record Total(Name name, Repeat repeat, List<Term> terms) {
  /** Whether it counts within one word of a test, and has its value as soon as that word does. */
  public boolean isOfOneWord() {
    return terms.get(0).isOfOneWord();
  }

  /**
   * What a row adds, once {@code last} is known.
   *
   * @param counted the text to count in it or compare it with; empty for a sum
   */
  public record Term(Name total, Expression value, Name last, String counted) {
    public boolean isOfOneWord() {
      return last.repeat.depth > 0 && total.repeat.equals(last.repeat);
    }

    /** All that it can be in any row. */
    public Interval range(Function<Name, Interval> ranges) {
      if (counted.isEmpty()) {
        Interval span = value.evaluate(ranges);
        return last.repeat.alternatives > 1 ? span.joined(Interval.of(0, 0)) : span;
      }
      return new Interval(
          BigDecimal.ZERO, last.length == null ? BigDecimal.ONE : ranges.apply(last.length).high());
    }
  }
}
