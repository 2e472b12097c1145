package cartons.checker;

import cartons.model.Answer;
import cartons.model.AnswerReader;
import cartons.model.FormatException;
import cartons.model.Instance;
import java.io.IOException;
import java.io.InputStream;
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
  /** The cartons due by the end of a day, and how many can be drunk by then. */
  private record Load(int day, int due, int capacity) {
    boolean isOver() {
      return due > capacity;
    }
  }

  private final Instance instance;

  /** By this day there is room to spare for all n + m cartons, so no later one binds. */
  private final int horizon;

  /** Cartons due on each day; later ones are counted at the horizon. */
  private final int[] due;

  /** 1 for each shop carton that is bought, else 0. */
  private final byte[] bought;

  private Checker(Instance instance) {
    this.instance = instance;
    this.horizon = instance.cartons() / instance.perDay();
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
    Load fridge = decidingDay();
    if (fridge.isOver()) {
      return answer.isImpossible()
          ? new Verdict.Accepted(-1)
          : new Verdict.MissedImpossible(fridge.day(), fridge.due(), fridge.capacity());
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
    Load load = decidingDay();
    if (load.isOver()) {
      return new Verdict.Spoils(
          load.day(), load.due(), load.capacity(), latestBoughtBy(load.day()));
    }
    int lastFull = load.day();
    for (int i = 0; i < bought.length; i++) {
      // Its expiry, or -1 if bought: arithmetic, as a branch on bought[i] cannot be predicted.
      if ((instance.shopExpiry(i) | -bought[i]) > lastFull) {
        return new Verdict.NotMaximal(count, i + 1, instance.shopExpiry(i));
      }
    }
    return new Verdict.Accepted(count);
  }

  /**
   * The first overloaded day; failing that, the last full one; failing that, day -1. Only an
   * overloaded day has its figures filled in.
   */
  private Load decidingDay() {
    int perDay = instance.perDay();
    int lastFull = -1;
    for (int day = 0, total = 0, capacity = 0; day < due.length; day++) {
      total += due[day];
      capacity += perDay; // At most n + m + k.
      if (total > capacity) {
        return new Load(day, total, capacity);
      }
      if (total == capacity) {
        lastFull = day;
      }
    }
    return new Load(lastFull, 0, 0);
  }

  private int latestBoughtBy(int day) {
    int index = 0;
    for (int i = 0, latest = 0; i < bought.length; i++) {
      int expiry = instance.shopExpiry(i);
      if (bought[i] == 1 && expiry <= day && expiry >= latest) {
        index = i + 1;
        latest = expiry;
      }
    }
    return index;
  }
}
