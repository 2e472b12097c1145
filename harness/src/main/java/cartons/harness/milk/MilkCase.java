package cartons.harness.milk;

import static cartons.model.Instance.MAX_EXPIRY;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.checker.Checker;
import cartons.checker.Verdict;
import cartons.generator.family.Recipe;
import cartons.harness.Case;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.system.Unchecked;
import cartons.model.Instance;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/**
 * An input, or a proposal for one that is perhaps illegal: the fridge's expiries and then the
 * shop's in one row.
 */
@API(status = INTERNAL)
public final class MilkCase implements Case {
  /** The one order for "simpler": fewer cartons, lower k, lower expiries, then tidier rows. */
  static final Comparator<MilkCase> SIMPLER =
      Comparator.comparingInt(MilkCase::size)
          .thenComparingInt(MilkCase::perDay)
          .thenComparingLong(proposal -> IntStream.of(proposal.expiries).asLongStream().sum())
          .thenComparingInt(proposal -> proposal.fridgeSize)
          .thenComparing(proposal -> proposal.expiries, Arrays::compare);

  private final int[] expiries;
  private final int fridgeSize;
  private final int perDay;
  private @Nullable Instance instance;
  private @Nullable Recipe recipe;

  /** A k above n + m drinks everything at once, as n + m does. */
  private MilkCase(int[] expiries, int fridgeSize, int perDay) {
    this.expiries = expiries;
    this.fridgeSize = fridgeSize;
    this.perDay = Math.min(perDay, expiries.length);
  }

  public static MilkCase of(Instance instance) {
    int[] expiries = Arrays.copyOf(instance.fridgeExpiries(), instance.cartons());
    System.arraycopy(
        instance.shopExpiries(), 0, expiries, instance.fridgeSize(), instance.shopSize());
    MilkCase made = new MilkCase(expiries, instance.fridgeSize(), instance.perDay());
    made.instance = instance;
    return made;
  }

  /** If {@code source}, which made the instance, is a {@link Recipe}, other sizes can be tried. */
  public static MilkCase of(Instance instance, Supplier<Instance> source) {
    MilkCase made = of(instance);
    made.recipe = source instanceof Recipe known ? known : null;
    return made;
  }

  Optional<Recipe> recipe() {
    return Optional.ofNullable(recipe);
  }

  public synchronized Instance instance() {
    if (instance == null) {
      instance =
          Instance.fridge(Arrays.copyOf(expiries, fridgeSize))
              .shop(Arrays.copyOfRange(expiries, fridgeSize, size()))
              .perDay(perDay);
    }
    return instance;
  }

  @Override
  public void writeTo(OutputStream out) throws IOException {
    instance().writeTo(out);
  }

  @Override
  public long largestValue() {
    return IntStream.of(expiries).max().orElse(0);
  }

  @Override
  public long mostOutputBytes() {
    return (128 << 10) + 24L * (size() - fridgeSize);
  }

  /** A saved file may be UTF-16, but no judge takes that from a program. */
  @Override
  public Outcome judge(byte[] output, Usage usage) {
    Verdict verdict =
        output.length > 0 && (output[0] & 0xFE) == 0xFE
            ? new Verdict.Malformed(
                "line 1, column 1: expected plain text, found UTF-16 or binary data")
            : Unchecked.get(() -> Checker.check(instance(), new ByteArrayInputStream(output)));
    return outcome(verdict, () -> output, usage);
  }

  /** The checker's verdict as an outcome. */
  public static Outcome outcome(Verdict verdict, Supplier<byte[]> output, Usage usage) {
    Status rejection = verdict instanceof Verdict.Malformed ? Status.PE : Status.WA;
    return verdict.isAccepted()
        ? new Outcome(Status.AC, "", "", usage)
        : new Outcome(rejection, verdict.reason(), output.get(), "", usage);
  }

  @Override
  public int size() {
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

  @Override
  public long fingerprint() {
    return IntStream.of(expiries)
        .asLongStream()
        .reduce(
            (long) fridgeSize << 32 | perDay,
            (hash, expiry) -> Long.rotateLeft(hash * 0x9E3779B97F4A7C15L, 29) + expiry + 1);
  }

  MilkCase keep(IntPredicate position) {
    int[] kept = IntStream.range(0, size()).filter(position).map(this::expiry).toArray();
    return new MilkCase(
        kept, (int) IntStream.range(0, fridgeSize).filter(position).count(), perDay);
  }

  /** Only the first, or the last, so many cartons of each row. */
  MilkCase ends(int count, boolean last) {
    int fridge = Math.min(count, fridgeSize);
    int shop = Math.min(count, size() - fridgeSize);
    int[] kept = new int[fridge + shop];
    System.arraycopy(expiries, last ? fridgeSize - fridge : 0, kept, 0, fridge);
    System.arraycopy(expiries, last ? size() - shop : fridgeSize, kept, fridge, shop);
    return new MilkCase(kept, fridge, perDay);
  }

  /** Gives each position a new expiry, held within the limits. */
  MilkCase set(IntUnaryOperator expiryAt) {
    int[] changed = new int[size()];
    Arrays.setAll(changed, i -> Math.max(0, Math.min(expiryAt.applyAsInt(i), MAX_EXPIRY)));
    return new MilkCase(changed, fridgeSize, perDay);
  }

  MilkCase map(IntUnaryOperator change) {
    return set(i -> change.applyAsInt(expiries[i]));
  }

  MilkCase withPerDay(int cartons) {
    return new MilkCase(expiries, fridgeSize, cartons);
  }

  /** Moves each expiry d later, to make k(d + 1) what it was at a higher k. */
  MilkCase withCapacityOf(int formerPerDay) {
    return map(day -> (int) Math.min(((day + 1L) * formerPerDay - 1) / perDay, MAX_EXPIRY));
  }

  MilkCase sorted() {
    int[] sorted = expiries.clone();
    Arrays.sort(sorted, 0, fridgeSize);
    Arrays.sort(sorted, fridgeSize, sorted.length);
    return new MilkCase(sorted, fridgeSize, perDay);
  }
}
