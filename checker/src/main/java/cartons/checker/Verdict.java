package cartons.checker;

/** Why an answer is accepted or rejected. Each rejection carries a witness to check by hand. */
public sealed interface Verdict {
  /** One or two sentences in the problem's words. */
  String reason();

  default boolean isAccepted() {
    return this instanceof Accepted;
  }

  /** The answer is right: {@code bought} is the maximum, or -1 where the fridge forces waste. */
  record Accepted(int bought) implements Verdict {
    @Override
    public String reason() {
      return bought == -1
          ? "The fridge alone forces waste."
          : "Buys " + cartons(bought) + "; nothing spoils and no more can be bought.";
    }
  }

  /** The text is not an answer at all; {@code reason} says where. */
  record Malformed(String reason) implements Verdict {}

  /** The first number is neither -1 nor a number of shop cartons. */
  record CountOutOfRange(int count, int shopSize) implements Verdict {
    @Override
    public String reason() {
      return "Claims to buy " + cartons(count) + ", but the shop has " + shopSize + ".";
    }
  }

  /** The shop has no carton with this index. */
  record IndexOutOfRange(int index, int shopSize) implements Verdict {
    @Override
    public String reason() {
      return "There is no shop carton " + index + ": they are numbered 1 to " + shopSize + ".";
    }
  }

  /** One carton is bought twice. */
  record RepeatedIndex(int index) implements Verdict {
    @Override
    public String reason() {
      return "Shop carton " + index + " is bought twice.";
    }
  }

  /** The answer is -1, yet the fridge is finished in time on {@code lastDay}. */
  record FalseImpossible(int fridgeSize, int perDay, int lastDay) implements Verdict {
    @Override
    public String reason() {
      return "The answer is not -1: at "
          + perDay
          + " a day, earliest expiry first, the fridge's "
          + cartons(fridgeSize)
          + " can be finished on day "
          + lastDay
          + " with no waste.";
    }
  }

  /** The answer should be -1: by {@code day}, more fridge cartons are due than can be drunk. */
  record MissedImpossible(int day, int due, long capacity) implements Verdict {
    @Override
    public String reason() {
      return "The answer is -1: the fridge alone has " + overload(day, due, capacity);
    }
  }

  /**
   * By the end of {@code day}, {@code due} cartons expire but only {@code capacity} are drunk. Shop
   * carton {@code index} is the latest-expiring bought one among them.
   */
  record Spoils(int day, int due, long capacity, int index) implements Verdict {
    @Override
    public String reason() {
      return "A carton spoils: with shop carton "
          + index
          + " there are "
          + overload(day, due, capacity);
    }
  }

  /** Nothing spoils, yet shop carton {@code index} could be bought as well. */
  record NotMaximal(int bought, int index, int expiry) implements Verdict {
    @Override
    public String reason() {
      return "Buys "
          + cartons(bought)
          + ", but shop carton "
          + index
          + " (expiry "
          + expiry
          + ") can be bought as well with no waste.";
    }
  }

  private static String overload(int day, int due, long capacity) {
    return due
        + " cartons to drink by day "
        + day
        + ", and only "
        + capacity
        + " can be drunk by then.";
  }

  private static String cartons(int count) {
    return count + (count == 1 ? " carton" : " cartons");
  }
}
