package cartons.format.bounds;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.Name;
import cartons.format.number.Interval;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apiguardian.api.API;

/**
 * Narrows what names can be, by interval arithmetic. A sum or difference is solved for its parts,
 * and anything else is bisected. No value that could meet the rules is ever lost.
 */
@API(status = INTERNAL)
public final class IntervalNarrowing implements Function<Name, Interval> {
  private static final int MOST_ROUNDS = 16;

  private final Map<Name, Interval> narrowed = new HashMap<>();
  private final Function<Name, Interval> start;
  private boolean changed;

  public IntervalNarrowing(Function<Name, Interval> start) {
    this.start = start;
  }

  @Override
  public Interval apply(Name name) {
    Interval known = narrowed.get(name);
    return known == null ? start.apply(name) : known;
  }

  /** Returns a bound that cannot be met, if it finds one. */
  public Optional<Comparison> by(List<Comparison> bounds) {
    changed = true;
    for (int round = 0; round < MOST_ROUNDS && changed; round++) {
      changed = false;
      for (int i = 0; i < bounds.size(); i++) {
        Comparison bound = bounds.get(round % 2 == 0 ? i : bounds.size() - 1 - i);
        if (!keep(bound)) {
          return Optional.of(bound);
        }
      }
    }
    return Optional.empty();
  }

  /** Narrows once by a bound, and returns whether it can be met. */
  public boolean keep(Comparison bound) {
    return keep(bound.left().get(0), bound.allowed(true, this))
        && keep(bound.right().get(0), bound.allowed(false, this));
  }

  /** Keeps an expression within an interval, and returns whether that can be done. */
  public boolean keep(Expression value, Interval allowed) {
    Interval now = value.evaluate(this);
    Interval left = now.within(allowed).onGrid(value.decimals());
    if (left.isEmpty() || left.sameAs(now)) {
      return !left.isEmpty();
    }
    if (value instanceof Name name) {
      narrowed.put(name, left);
      changed = true;
      return true;
    }
    Expression.Operation operation = (Expression.Operation) value;
    Expression a = operation.left();
    Expression b = operation.right();
    return switch (operation.operator()) {
      case '+' -> keep(a, left.minus(b.evaluate(this))) && keep(b, left.minus(a.evaluate(this)));
      case '-' -> keep(a, left.plus(b.evaluate(this))) && keep(b, a.evaluate(this).minus(left));
      case '|' -> keep(a, new Interval(left.high().negate(), left.high()));
      case '>' -> keep(a, Interval.atMost(left.high())) && keep(b, Interval.atMost(left.high()));
      default -> value.names().distinct().allMatch(name -> bisect(name, value, left));
    };
  }

  private boolean bisect(Name name, Expression value, Interval allowed) {
    Predicate<Interval> possible =
        part -> {
          Interval span = value.evaluate(each -> each.equals(name) ? part : apply(each));
          return !span.within(allowed).isEmpty();
        };
    Interval now = apply(name);
    return now.isSingle()
        || keep(
            name,
            new Interval(
                firstPossible(now.low(), now.high(), name.decimals(), possible),
                firstPossible(now.high(), now.low(), name.decimals(), possible)));
  }

  /** The number nearest to {@code from} that is not seen to be impossible. */
  private static BigDecimal firstPossible(
      BigDecimal from, BigDecimal to, int decimals, Predicate<Interval> possible) {
    if (possible.test(Interval.of(from))) {
      return from;
    }
    BigDecimal impossible = from;
    BigDecimal maybe = to;
    while (true) {
      BigDecimal gap = maybe.subtract(impossible);
      BigDecimal middle =
          impossible.add(gap.divide(BigDecimal.valueOf(2), decimals, RoundingMode.DOWN));
      if (middle.compareTo(impossible) == 0) {
        return maybe;
      }
      if (possible.test(Interval.of(from).joined(Interval.of(middle)))) {
        maybe = middle;
      } else {
        impossible = middle;
      }
    }
  }
}
