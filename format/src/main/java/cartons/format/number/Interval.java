package cartons.format.number;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.function.BinaryOperator;
import org.apiguardian.api.API;

/** The numbers from one to another, exactly. Arithmetic on single numbers gives single numbers. */
@API(status = INTERNAL)
public record Interval(BigDecimal low, BigDecimal high) {
  /** Past this, a power is only known to be huge. */
  private static final int MOST_DIGITS = 400;

  private static final BigDecimal HUGE = BigDecimal.ONE.scaleByPowerOfTen(MOST_DIGITS);
  private static final MathContext QUOTIENT = new MathContext(80);

  private static final BigDecimal LARGEST_BOUND = new BigDecimal("1e51");

  /** What is known of a number that no rule bounds. */
  public static final Interval UNBOUNDED =
      new Interval(new BigDecimal("-1e60"), new BigDecimal("1e60"));

  /** The result of a division by zero. No comparison with it holds. */
  public static final Interval EMPTY = new Interval(BigDecimal.ONE, BigDecimal.ZERO);

  public static Interval of(BigDecimal value) {
    return new Interval(value, value);
  }

  public static Interval of(long low, long high) {
    return new Interval(BigDecimal.valueOf(low), BigDecimal.valueOf(high));
  }

  public static Interval atMost(BigDecimal high) {
    return new Interval(HUGE.negate().min(high), high);
  }

  public static Interval atLeast(BigDecimal low) {
    return new Interval(low, HUGE.max(low));
  }

  public boolean isEmpty() {
    return low.compareTo(high) > 0;
  }

  public boolean isSingle() {
    return low.compareTo(high) == 0;
  }

  public boolean sameAs(Interval other) {
    return low.compareTo(other.low) == 0 && high.compareTo(other.high) == 0;
  }

  public Interval within(Interval other) {
    return new Interval(low.max(other.low), high.min(other.high));
  }

  public Interval joined(Interval other) {
    return new Interval(low.min(other.low), high.max(other.high));
  }

  /** Its numbers that have at most so many digits after the point. */
  public Interval onGrid(int decimals) {
    return new Interval(
        low.scale() > decimals ? low.setScale(decimals, RoundingMode.CEILING) : low,
        high.scale() > decimals ? high.setScale(decimals, RoundingMode.FLOOR) : high);
  }

  public Interval plus(Interval other) {
    return new Interval(low.add(other.low), high.add(other.high));
  }

  public Interval minus(Interval other) {
    return new Interval(low.subtract(other.high), high.subtract(other.low));
  }

  public Interval times(Interval other) {
    return corners(other, BigDecimal::multiply);
  }

  public Interval over(Interval divisor, boolean whole) {
    if (divisor.holdsZero()) {
      return divisor.isSingle()
          ? EMPTY
          : whole ? abs().joined(of(abs().high.negate())) : atLeast(HUGE.negate());
    }
    return corners(
        divisor, (a, b) -> whole ? a.divide(b, 0, RoundingMode.FLOOR) : a.divide(b, QUOTIENT));
  }

  public Interval modulo(Interval divisor) {
    Interval quotient = over(divisor, true);
    return quotient.isEmpty()
        ? EMPTY
        : quotient.isSingle() && divisor.isSingle()
            ? minus(quotient.times(divisor))
            : divisor.joined(of(0, 0));
  }

  public Interval power(Interval exponent) {
    if (exponent.isSingle() || low.signum() > 0) {
      Interval ends = corners(exponent, Interval::power);
      return holdsZero() && !isSingle() ? ends.joined(of(0, 0)) : ends;
    }
    BigDecimal most = power(abs().high.max(BigDecimal.ONE), exponent.high).max(BigDecimal.ONE);
    return new Interval(low.signum() == 0 ? low : most.negate(), most);
  }

  private static BigDecimal power(BigDecimal base, BigDecimal exponent) {
    double digits = Math.log10(Math.abs(base.doubleValue())) * exponent.doubleValue();
    boolean odd = exponent.toBigInteger().testBit(0);
    if (base.signum() == 0 || base.abs().compareTo(BigDecimal.ONE) == 0 || exponent.signum() == 0) {
      return exponent.signum() == 0 ? BigDecimal.ONE : odd ? base : base.abs();
    }
    if (Math.abs(digits) > MOST_DIGITS || Math.abs(exponent.doubleValue()) > 1e6) {
      return digits < 0 ? BigDecimal.ZERO : odd && base.signum() < 0 ? HUGE.negate() : HUGE;
    }
    return base.pow(
        exponent.intValue(), exponent.signum() < 0 ? QUOTIENT : new MathContext(MOST_DIGITS + 1));
  }

  public Interval abs() {
    BigDecimal most = low.abs().max(high.abs());
    return new Interval(holdsZero() ? BigDecimal.ZERO : low.abs().min(high.abs()), most);
  }

  private boolean holdsZero() {
    return low.signum() <= 0 && high.signum() >= 0;
  }

  /** The span of a function that has its extremes at the ends of its arguments. */
  public Interval corners(Interval other, BinaryOperator<BigDecimal> function) {
    Interval span = of(function.apply(low, other.low));
    return isSingle() && other.isSingle()
        ? span
        : span.joined(of(function.apply(low, other.high)))
            .joined(of(function.apply(high, other.low)))
            .joined(of(function.apply(high, other.high)));
  }

  /** Whether one of its ends is a real bound, and not what is left of {@link #UNBOUNDED}. */
  public static boolean isBound(BigDecimal end) {
    return end.abs().compareTo(LARGEST_BOUND) <= 0;
  }
}
