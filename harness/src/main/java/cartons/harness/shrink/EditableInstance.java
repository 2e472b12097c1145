package cartons.harness.shrink;

import static cartons.model.Instance.MAX_EXPIRY;

import cartons.model.Instance;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A proposed input, perhaps illegal: the fridge's expiries and then the shop's in one row. */
final class EditableInstance {
  /** The one order for "simpler": fewer cartons, lower k, lower expiries, then tidier rows. */
  private static final Comparator<EditableInstance> SIMPLER =
      Comparator.comparingInt(EditableInstance::size)
          .thenComparingInt(EditableInstance::perDay)
          .thenComparingLong(proposal -> IntStream.of(proposal.expiries).asLongStream().sum())
          .thenComparingInt(proposal -> proposal.fridgeSize)
          .thenComparing(proposal -> proposal.expiries, Arrays::compare);

  private final int[] expiries;
  private final int fridgeSize;
  private final int perDay;

  /** A k above n + m drinks everything at once, as n + m does. */
  private EditableInstance(int[] expiries, int fridgeSize, int perDay) {
    this.expiries = expiries;
    this.fridgeSize = fridgeSize;
    this.perDay = Math.min(perDay, expiries.length);
  }

  static EditableInstance of(Instance instance) {
    int[] expiries = Arrays.copyOf(instance.fridgeExpiries(), instance.cartons());
    System.arraycopy(
        instance.shopExpiries(), 0, expiries, instance.fridgeSize(), instance.shopSize());
    return new EditableInstance(expiries, instance.fridgeSize(), instance.perDay());
  }

  Instance instance() {
    return Instance.fridge(Arrays.copyOf(expiries, fridgeSize))
        .shop(Arrays.copyOfRange(expiries, fridgeSize, size()))
        .perDay(perDay);
  }

  int size() {
    return expiries.length;
  }

  int perDay() {
    return perDay;
  }

  int expiry(int position) {
    return expiries[position];
  }

  /** How many cartons come before this one in its own row. */
  int fromStart(int position) {
    return position < fridgeSize ? position : position - fridgeSize;
  }

  /** The distinct expiries, ascending. */
  int[] days() {
    BitSet days = new BitSet();
    IntStream.of(expiries).forEach(days::set);
    return days.stream().toArray();
  }

  boolean isLegal() {
    return fridgeSize > 0 && fridgeSize < size() && perDay > 0;
  }

  boolean isSimplerThan(EditableInstance other) {
    return SIMPLER.compare(this, other) < 0;
  }

  long fingerprint() {
    return IntStream.of(expiries)
        .asLongStream()
        .reduce(
            (long) fridgeSize << 32 | perDay,
            (hash, expiry) -> Long.rotateLeft(hash * 0x9E3779B97F4A7C15L, 29) + expiry + 1);
  }

  EditableInstance keep(IntPredicate position) {
    int[] kept = IntStream.range(0, size()).filter(position).map(this::expiry).toArray();
    return new EditableInstance(
        kept, (int) IntStream.range(0, fridgeSize).filter(position).count(), perDay);
  }

  /** Only the first, or the last, so many cartons of each row. */
  EditableInstance ends(int count, boolean last) {
    int fridge = Math.min(count, fridgeSize);
    int shop = Math.min(count, size() - fridgeSize);
    int[] kept = new int[fridge + shop];
    System.arraycopy(expiries, last ? fridgeSize - fridge : 0, kept, 0, fridge);
    System.arraycopy(expiries, last ? size() - shop : fridgeSize, kept, fridge, shop);
    return new EditableInstance(kept, fridge, perDay);
  }

  /** Gives each position a new expiry, held within the limits. */
  EditableInstance set(IntUnaryOperator expiryAt) {
    int[] changed = new int[size()];
    Arrays.setAll(changed, i -> Math.max(0, Math.min(expiryAt.applyAsInt(i), MAX_EXPIRY)));
    return new EditableInstance(changed, fridgeSize, perDay);
  }

  EditableInstance map(IntUnaryOperator change) {
    return set(i -> change.applyAsInt(expiries[i]));
  }

  EditableInstance withPerDay(int cartons) {
    return new EditableInstance(expiries, fridgeSize, cartons);
  }

  /** Moves each expiry d later, to make k(d + 1) what it was at a higher k. */
  EditableInstance withCapacityOf(int formerPerDay) {
    return map(day -> (int) Math.min(((day + 1L) * formerPerDay - 1) / perDay, MAX_EXPIRY));
  }

  EditableInstance sorted() {
    int[] sorted = expiries.clone();
    Arrays.sort(sorted, 0, fridgeSize);
    Arrays.sort(sorted, fridgeSize, sorted.length);
    return new EditableInstance(sorted, fridgeSize, perDay);
  }
}
