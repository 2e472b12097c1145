package cartons.cli.milk;

import static java.util.stream.Collectors.joining;

import cartons.reference.Simulator.Carton;
import cartons.reference.Simulator.Day;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/**
 * A simulation as text. Of a long one it keeps the start, the first days with waste and the end.
 */
public final class DayTable {
  private static final int FIRST_DAYS = 12;
  private static final int WASTEFUL_DAYS = 5;
  private static final int LAST_DAYS = 3;
  private static final int CARTONS_A_LINE = 4;

  private final StringBuilder text = new StringBuilder();
  private final Deque<Day> recent = new ArrayDeque<>();
  private int wastefulDays;
  private int foldedDays;
  private int foldedWaste;
  private int drunk;
  private int thrownAway;

  private DayTable() {}

  public static String of(Stream<Day> days) {
    DayTable table = new DayTable();
    days.forEachOrdered(table::add);
    table.recent.forEach(table::show);
    return table.text + "\n" + table.drunk + " drunk, " + table.thrownAway + " thrown away.";
  }

  private void add(Day today) {
    drunk += today.drunk().size();
    thrownAway += today.thrownAway().size();
    recent.add(today);
    if (recent.size() > LAST_DAYS) {
      Day day = recent.remove();
      wastefulDays += day.thrownAway().isEmpty() ? 0 : 1;
      if (day.number() < FIRST_DAYS
          || (!day.thrownAway().isEmpty() && wastefulDays <= WASTEFUL_DAYS)) {
        show(day);
      } else {
        foldedDays++;
        foldedWaste += day.thrownAway().size();
      }
    }
  }

  private void show(Day day) {
    if (foldedDays > 0) {
      String days = foldedDays == 1 ? " more day, " : " more days, ";
      text.append("... " + foldedDays + days + foldedWaste + " thrown away\n");
      foldedDays = 0;
      foldedWaste = 0;
    }
    String label = "day " + day.number();
    text.append(label + "  drink   " + list(day.drunk()) + "\n");
    if (!day.thrownAway().isEmpty()) {
      text.append(" ".repeat(label.length()) + "  spoils  " + list(day.thrownAway()) + "\n");
    }
  }

  private static String name(Carton carton) {
    String row = carton.bought() ? "shop " : "fridge ";
    return row + carton.index() + " (expiry " + carton.expiry() + ")";
  }

  private static String list(List<Carton> cartons) {
    String shown =
        cartons.stream().limit(CARTONS_A_LINE).map(DayTable::name).collect(joining(", "));
    return cartons.size() > CARTONS_A_LINE
        ? shown + " and " + (cartons.size() - CARTONS_A_LINE) + " more"
        : shown;
  }
}
