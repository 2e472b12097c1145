package cartons.format;

import java.math.BigDecimal;
import java.util.List;

/** A sum or a count over the rows of a repeat. Its name gets its value when the repeat ends. */
record Total(Name name, Repeat repeat, List<Term> terms) {
  /**
   * What a row adds, once {@code last} is known.
   *
   * @param counted the text to count in it or compare it with; empty for a sum
   */
  record Term(Name total, Expression value, Name last, String counted) {
    /** All that it can be in any row. */
    Interval range() {
      if (counted.isEmpty()) {
        Interval span = value.evaluate(name -> name.range);
        return last.repeat.choices.size() > 1 ? span.joined(Interval.of(0, 0)) : span;
      }
      return new Interval(
          BigDecimal.ZERO, last.length == null ? BigDecimal.ONE : last.length.range.high());
    }
  }
}
