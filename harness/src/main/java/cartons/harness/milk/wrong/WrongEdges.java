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
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;

/** A right algorithm, with a mistake in how the input is stored or the answer is put together. */
final class WrongEdges {
  private static final Solver RIGHT = new CountingSolver();

  private WrongEdges() {}

  static List<WrongSolver> inStoring() {
    return List.of(
        storing(
            "million-day-array",
            "breaks down on an expiry past 10^6",
            day -> Objects.checkIndex(day, 1_000_001)),
        storing(
            "array-one-short",
            "breaks down on an expiry of exactly 10^7",
            day -> Objects.checkIndex(day, MAX_EXPIRY)),
        storing("short-expiries", "keeps an expiry in 16 bits", day -> day & 0xFFFF),
        storing(
            "million-day-horizon",
            "takes an expiry past 10^6 as never",
            day -> day > 1_000_000 ? MAX_EXPIRY : day),
        storing(
            "million-day-schedule",
            "stops drinking after day 10^6",
            day -> Math.min(day, 1_000_000)),
        new WrongSolver(
            "million-a-day",
            "takes k as at most 10^6",
            in -> RIGHT.solve(withPerDay(in, Math.min(in.perDay(), MAX_ROW)))),
        new WrongSolver(
            "large-k-unlimited",
            "takes a k of 10^6 or more as room for everything",
            in -> RIGHT.solve(in.perDay() < MAX_ROW ? in : withPerDay(in, in.cartons()))),
        new WrongSolver(
            "fridge-one-short",
            "loses the last fridge carton when n is 10^6",
            in ->
                RIGHT.solve(
                    in.fridgeSize() < MAX_ROW
                        ? in
                        : Instance.fridge(Arrays.copyOf(in.fridgeExpiries(), MAX_ROW - 1))
                            .shop(in.shopExpiries())
                            .perDay(Math.min(in.perDay(), in.cartons() - 1)))));
  }

  static List<WrongSolver> inAnswering() {
    return List.of(
        printing(
            "short-search",
            "searches x only up to 2^19",
            (in, bought) -> Answer.buying(Arrays.copyOf(bought, Math.min(bought.length, 1 << 19)))),
        new WrongSolver(
                "sorted-indices",
                "prints positions in the sorted shop",
                in ->
                    RIGHT.solve(
                        Instance.fridge(in.fridgeExpiries())
                            .shop(IntStream.of(in.shopExpiries()).sorted().toArray())
                            .perDay(in.perDay())))
            .comparedBy(Misprints.SORTED),
        new WrongSolver(
            "never-impossible",
            "prints 0 where the fridge forces waste",
            in -> Answer.buying(RIGHT.solve(in).indices())),
        printing(
            "zero-is-impossible",
            "prints -1 when nothing can be bought",
            (in, bought) -> bought.length == 0 ? Answer.IMPOSSIBLE : Answer.buying(bought)),
        printing(
                "zero-based",
                "counts indices from 0",
                (in, bought) -> Answer.buying(IntStream.of(bought).map(i -> i - 1).toArray()))
            .comparedBy(Misprints.ZERO_BASED),
        printing(
            "six-digit-indices",
            "prints at most six digits of an index",
            (in, bought) -> Answer.buying(IntStream.of(bought).map(i -> i % 1_000_000).toArray())),
        printing("all-ties", "buys every carton with the cut-off expiry", WrongEdges::withAllTies),
        printing(
                "index-by-expiry",
                "remembers one index for each expiry",
                WrongEdges::oneIndexPerExpiry)
            .comparedBy(Misprints.BY_EXPIRY));
  }

  private static Instance withPerDay(Instance in, int perDay) {
    return Instance.fridge(in.fridgeExpiries()).shop(in.shopExpiries()).perDay(perDay);
  }

  private static WrongSolver storing(String name, String mistake, IntUnaryOperator store) {
    UnaryOperator<int[]> stored = row -> IntStream.of(row).map(store).toArray();
    return new WrongSolver(
        name,
        mistake,
        in ->
            RIGHT.solve(
                Instance.fridge(stored.apply(in.fridgeExpiries()))
                    .shop(stored.apply(in.shopExpiries()))
                    .perDay(in.perDay())));
  }

  private static WrongSolver printing(
      String name, String mistake, BiFunction<Instance, int[], Answer> print) {
    return new WrongSolver(
        name,
        mistake,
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
    return Answer.buying(
        IntStream.of(bought)
            .map(i -> first.computeIfAbsent(in.shopExpiry(i - 1), day -> i))
            .toArray());
  }
}
