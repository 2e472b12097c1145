package cartons.checker;

import cartons.model.Answer;
import cartons.model.AnswerReader;
import cartons.model.FormatException;
import cartons.model.Instance;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Accepts every optimal answer and rejects all else with a witness, in O(n + m).
 *
 * <p>Cartons can be drunk in time exactly when no day is overloaded, that is, has more cartons due
 * by its end than have been drunk. The purchases that overload no day form a matroid, so one that
 * no carton can join is optimal; and a carton can join exactly when it expires after the last full
 * day.
 */
public final class Checker {
  private static final int NONE = -1;

  private final Instance instance;

  /** The first day with room for all n + m cartons. Neither it nor a later one binds. */
  private final int horizon;

  /** Cartons due on each day; later ones are counted at the horizon. */
  private final int[] due;

  /** 1 for each shop carton that is bought, else 0. */
  private final byte[] bought;

  private Checker(Instance instance) {
    this.instance = instance;
    this.horizon = (instance.cartons() - 1) / instance.perDay();
    this.due = new int[horizon + 1];
    this.bought = new byte[instance.shopSize()];
  }

  /**
   * Judges a contestant's output as text, and leaves the stream open.
   *
   * @throws IOException only if the stream itself fails
   */
  public static Verdict check(Instance instance, InputStream output) throws IOException {
    try {
      return check(instance, AnswerReader.read(output, instance.shopSize()));
    } catch (FormatException.CountOutOfRange e) {
      return new Verdict.CountOutOfRange(e.count(), instance.shopSize());
    } catch (FormatException e) {
      return new Verdict.Malformed(String.valueOf(e.getMessage()));
    }
  }

  /** Judges an answer. */
  public static Verdict check(Instance instance, Answer answer) {
    return new Checker(instance).judge(answer);
  }

  private Verdict judge(Answer answer) {
    stockFridge();
    int overloaded = firstOverloadedDay();
    if (overloaded != NONE) {
      return answer.isImpossible()
          ? new Verdict.Accepted(-1)
          : new Verdict.MissedImpossible(overloaded, dueBy(overloaded), capacityBy(overloaded));
    }
    if (answer.isImpossible()) {
      int lastDay = (instance.fridgeSize() - 1) / instance.perDay();
      return new Verdict.FalseImpossible(instance.fridgeSize(), instance.perDay(), lastDay);
    }
    Verdict badIndex = buy(answer);
    return badIndex != null ? badIndex : judgePurchase(answer.count());
  }

  private void stockFridge() {
    for (int i = 0; i < instance.fridgeSize(); i++) {
      stock(instance.fridgeExpiry(i));
    }
  }

  private @Nullable Verdict buy(Answer answer) {
    for (int i = 0, count = answer.count(); i < count; i++) {
      int index = answer.index(i);
      if (index < 1 || index > bought.length) {
        return new Verdict.IndexOutOfRange(index, bought.length);
      }
      if (bought[index - 1] == 1) {
        return new Verdict.RepeatedIndex(index);
      }
      bought[index - 1] = 1;
      stock(instance.shopExpiry(index - 1));
    }
    return null;
  }

  private void stock(int expiry) {
    due[Math.min(expiry, horizon)]++;
  }

  private Verdict judgePurchase(int count) {
    int overloaded = firstOverloadedDay();
    if (overloaded != NONE) {
      return new Verdict.Spoils(
          overloaded, dueBy(overloaded), capacityBy(overloaded), latestBoughtBy(overloaded));
    }
    int lastFull = lastFullDay();
    for (int i = 0; i < bought.length; i++) {
      // Its expiry, or -1 if bought: arithmetic, as a branch on bought[i] cannot be predicted.
      if ((instance.shopExpiry(i) | -bought[i]) > lastFull) {
        return new Verdict.NotMaximal(count, i + 1, instance.shopExpiry(i));
      }
    }
    return new Verdict.Accepted(count);
  }

  private int firstOverloadedDay() {
    int perDay = instance.perDay();
    for (int day = 0, spare = 0; day < horizon; day++) {
      spare += perDay - due[day];
      if (spare < 0) {
        return day;
      }
    }
    return NONE;
  }

  private int lastFullDay() {
    int perDay = instance.perDay();
    int lastFull = NONE;
    for (int day = 0, spare = 0; day < horizon; day++) {
      spare += perDay - due[day];
      if (spare == 0) {
        lastFull = day;
      }
    }
    return lastFull;
  }

  private int latestBoughtBy(int day) {
    return 1
        + IntStream.range(0, bought.length)
            .filter(i -> bought[i] == 1 && instance.shopExpiry(i) <= day)
            .reduce((a, b) -> instance.shopExpiry(a) > instance.shopExpiry(b) ? a : b)
            .orElseThrow();
  }

  private int dueBy(int day) {
    return Arrays.stream(due, 0, day + 1).sum();
  }

  private long capacityBy(int day) {
    return (day + 1L) * instance.perDay();
  }
}
