package cartons.generator;

import cartons.model.Instance;
import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Every instance up to a bound, for tests that leave nothing to chance. */
public final class SmallInstances {
  private SmallInstances() {}

  /**
   * Every instance of at most {@code maxCartons} cartons with expiries up to {@code maxExpiry}:
   * every split into fridge and shop, every order and every legal k. Fewest cartons first.
   */
  public static Stream<Instance> upTo(int maxCartons, int maxExpiry) {
    return IntStream.rangeClosed(2, maxCartons)
        .boxed()
        .flatMap(cartons -> rows(cartons, maxExpiry))
        .flatMap(SmallInstances::splits);
  }

  private static Stream<int[]> rows(int length, int maxExpiry) {
    if (length == 0) {
      return Stream.of(new int[0]);
    }
    return rows(length - 1, maxExpiry)
        .flatMap(
            start ->
                IntStream.rangeClosed(0, maxExpiry)
                    .mapToObj(
                        last ->
                            IntStream.concat(IntStream.of(start), IntStream.of(last)).toArray()));
  }

  private static Stream<Instance> splits(int[] all) {
    return IntStream.range(1, all.length)
        .mapToObj(
            n ->
                Instance.fridge(Arrays.copyOf(all, n)).shop(Arrays.copyOfRange(all, n, all.length)))
        .flatMap(rows -> IntStream.rangeClosed(1, all.length).mapToObj(rows::perDay));
  }
}
