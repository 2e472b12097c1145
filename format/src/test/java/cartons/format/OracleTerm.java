package cartons.format;

import cartons.format.OracleLayout.Row;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.Function;

/** An expression of the oracle: its text in ASCII, and its exact value in a row. */
record OracleTerm(String text, Function<Row, BigDecimal> value) {
  static OracleTerm name(String name) {
    return new OracleTerm(name, row -> new BigDecimal(row.get(name)));
  }

  static OracleTerm number(Object number) {
    return new OracleTerm(number.toString(), row -> new BigDecimal(number.toString()));
  }

  static OracleTerm length(String word) {
    return new OracleTerm("|" + word + "|", row -> BigDecimal.valueOf(row.get(word).length()));
  }

  OracleTerm abs() {
    return new OracleTerm("|" + text + "|", row -> value.apply(row).abs());
  }

  /** The right side of {@code / % ^} must be a positive whole number. */
  OracleTerm with(String sign, OracleTerm right) {
    return new OracleTerm(
        sign.length() > 1
            ? sign + "(" + text + ", " + right.text + ")"
            : "(" + text + " " + sign + " " + right.text + ")",
        row -> apply(value.apply(row), sign, right.value.apply(row)));
  }

  private static BigDecimal apply(BigDecimal left, String sign, BigDecimal right) {
    return switch (sign) {
      case "+" -> left.add(right);
      case "-" -> left.subtract(right);
      case "*" -> left.multiply(right);
      case "/" -> left.divide(right, 0, RoundingMode.FLOOR);
      case "%" -> left.subtract(apply(left, "/", right).multiply(right));
      case "^" -> left.pow(right.intValueExact());
      case "min" -> left.min(right);
      case "max" -> left.max(right);
      default -> throw new IllegalArgumentException(sign);
    };
  }
}
