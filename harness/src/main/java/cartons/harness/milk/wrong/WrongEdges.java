package cartons.harness.milk.wrong;

import static cartons.model.Instance.MAX_EXPIRY;
import static cartons.model.Instance.MAX_ROW;

import cartons.model.Answer;
import cartons.model.Instance;
import cartons.model.Solver;
import cartons.solver.CountingSolver;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A right algorithm, with a mistake in how the input is stored or the answer is put together. */
final class WrongEdges {
  private static final Solver RIGHT = new CountingSolver();

  private WrongEdges() {}

  static List<WrongSolver> all() {
    return List.of(
        storing("million-day-array", day -> Objects.checkIndex(day, 1_000_001)),
        storing("array-one-short", day -> Objects.checkIndex(day, MAX_EXPIRY)),
        storing("short-expiries", day -> day & 0xFFFF),
        storing("million-day-horizon", day -> day > 1_000_000 ? MAX_EXPIRY : day),
        storing("million-day-schedule", day -> Math.min(day, 1_000_000)),
        new WrongSolver("million-a-day", in -> solve(in, Math.min(in.perDay(), MAX_ROW))),
        new WrongSolver(
            "large-k-unlimited",
            in -> solve(in, in.perDay() < MAX_ROW ? in.perDay() : in.cartons())),
        new WrongSolver("fridge-one-short", WrongEdges::withFridgeOneShort),
        printing(
            "short-search",
            (in, bought) -> Answer.buying(Arrays.copyOf(bought, Math.min(bought.length, 1 << 19)))),
        new WrongSolver("sorted-indices", WrongEdges::withShopSorted).comparedBy(Likeness.SORTED),
        new WrongSolver("never-impossible", in -> Answer.buying(RIGHT.solve(in).indices())),
        printing(
            "zero-is-impossible",
            (in, bought) -> bought.length == 0 ? Answer.IMPOSSIBLE : Answer.buying(bought)),
        printing("zero-based", (in, bought) -> Answer.buying(map(bought, i -> i - 1)))
            .comparedBy(Likeness.ZERO_BASED),
        printing(
            "six-digit-indices", (in, bought) -> Answer.buying(map(bought, i -> i % 1_000_000))),
        printing("all-ties", WrongEdges::withAllTies),
        printing("index-by-expiry", WrongEdges::oneIndexPerExpiry).comparedBy(Likeness.BY_EXPIRY));
  }

  private static Answer solve(int[] fridge, int[] shop, int perDay) {
    return RIGHT.solve(Instance.fridge(fridge).shop(shop).perDay(perDay));
  }

  private static Answer solve(Instance in, int perDay) {
    return solve(in.fridgeExpiries(), in.shopExpiries(), perDay);
  }

  private static Answer withFridgeOneShort(Instance in) {
    int[] fridge = Arrays.copyOf(in.fridgeExpiries(), Math.min(in.fridgeSize(), MAX_ROW - 1));
    return solve(fridge, in.shopExpiries(), Math.min(in.perDay(), fridge.length + in.shopSize()));
  }

  private static Answer withShopSorted(Instance in) {
    int[] shop = IntStream.of(in.shopExpiries()).sorted().toArray();
    return solve(in.fridgeExpiries(), shop, in.perDay());
  }

  private static WrongSolver storing(String name, IntUnaryOperator store) {
    return new WrongSolver(
        name,
        in -> solve(map(in.fridgeExpiries(), store), map(in.shopExpiries(), store), in.perDay()));
  }

  private static int[] map(int[] row, IntUnaryOperator change) {
    return IntStream.of(row).map(change).toArray();
  }

  private static WrongSolver printing(String name, BiFunction<Instance, int[], Answer> print) {
    return new WrongSolver(
        name,
        in -> {
          Answer right = RIGHT.solve(in);
          return right.isImpossible() ? right : print.apply(in, right.indices());
        });
  }

  private static Answer withAllTies(Instance in, int[] bought) {
    int cutoff =
        IntStream.of(bought).map(i -> in.shopExpiry(i - 1)).min().orElse(Integer.MAX_VALUE);
    return Answer.buying(
        IntStream.rangeClosed(1, in.shopSize())
            .filter(i -> in.shopExpiry(i - 1) >= cutoff)
            .toArray());
  }

  private static Answer oneIndexPerExpiry(Instance in, int[] bought) {
    Map<Integer, Integer> first = new HashMap<>();
    return Answer.buying(map(bought, i -> first.computeIfAbsent(in.shopExpiry(i - 1), day -> i)));
  }
}
