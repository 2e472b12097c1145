package cartons.reference;

import cartons.model.Instance;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.stream.Stream;

/**
 * The statement, read literally. Each day the k cartons that expire first are drunk; whatever is
 * still there on the evening of its expiry is thrown away. O((n + m) log(n + m)).
 */
public final class Simulator {
  /** A carton from the fridge or the shop, with its index in that row, counted from 1. */
  public record Carton(int expiry, boolean bought, int index) {}

  /** What happened on one day. */
  public record Day(int number, List<Carton> drunk, List<Carton> thrownAway) {}

  private static final Comparator<Carton> DRINKING_ORDER =
      Comparator.comparingInt(Carton::expiry)
          .thenComparing(Carton::bought)
          .thenComparingInt(Carton::index);

  private Simulator() {}

  /**
   * The days until no carton is left, computed as they are consumed.
   *
   * @param purchase shop indices, counted from 1
   * @throws IllegalArgumentException if an index is repeated or not in the shop
   */
  public static Stream<Day> days(Instance instance, int... purchase) {
    Queue<Carton> cartons = new PriorityQueue<>(DRINKING_ORDER);
    for (int i = 0; i < instance.fridgeSize(); i++) {
      cartons.add(new Carton(instance.fridgeExpiry(i), false, i + 1));
    }
    BitSet sold = new BitSet();
    for (int index : purchase) {
      if (index < 1 || index > instance.shopSize() || sold.get(index)) {
        throw new IllegalArgumentException("shop carton " + index + " is not for sale");
      }
      sold.set(index);
      cartons.add(new Carton(instance.shopExpiry(index - 1), true, index));
    }
    return Stream.iterate(
        live(0, cartons, instance.perDay()),
        day -> !day.drunk().isEmpty(),
        day -> live(day.number() + 1, cartons, instance.perDay()));
  }

  /** Whether every carton is drunk in time after this purchase. */
  public static boolean wastesNothing(Instance instance, int... purchase) {
    return days(instance, purchase).allMatch(day -> day.thrownAway().isEmpty());
  }

  private static Day live(int today, Queue<Carton> cartons, int perDay) {
    List<Carton> drunk = new ArrayList<>();
    while (drunk.size() < perDay && !cartons.isEmpty()) {
      drunk.add(cartons.remove());
    }
    List<Carton> thrownAway = new ArrayList<>();
    while (!cartons.isEmpty() && cartons.element().expiry() == today) {
      thrownAway.add(cartons.remove());
    }
    return new Day(today, List.copyOf(drunk), List.copyOf(thrownAway));
  }
}
