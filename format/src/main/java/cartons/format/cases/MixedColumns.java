package cartons.format.cases;

import cartons.format.bounds.BoundedFormat;
import cartons.format.model.Name;
import cartons.format.number.HeldRange;
import cartons.format.number.SeededRandom;
import java.util.List;

/**
 * Gives each name a course of its own through its list, and the queries an order. A seed gives the
 * same ones at every size.
 */
final class MixedColumns implements ValuePattern {
  private enum Course {
    AS_DRAWN,
    LOWEST,
    HIGHEST,
    /** One value throughout, as when all queries are aimed at one place. */
    ONE_PLACE,
    RISING,
    FALLING,
    /** The lowest value, the next one, and so on. */
    COUNTING,
    /** The lowest and the highest in turn, which makes stripes in a grid. */
    ALTERNATING,
    /** Up to the middle of the list, and down again. */
    PEAK,
    /** The lowest, but for the last. */
    LAST_APART
  }

  private final BoundedFormat format;
  private final List<Course> courses;
  private final Course queries;
  private final double place;

  MixedColumns(BoundedFormat format, SeededRandom random) {
    this.format = format;
    List<Course> all = List.of(Course.values());
    Course shared = random.among(all);
    courses =
        format.names().stream()
            .map(name -> random.percent(30) ? shared : random.among(all))
            .toList();
    queries = random.among(List.of(Course.AS_DRAWN, Course.RISING, Course.FALLING, shared));
    place = random.below(1000) / 1000.0;
  }

  @Override
  public long number(Name name, HeldRange range, Index outer, Index own, long drawn) {
    return isFree(name) && name.type.members().isEmpty()
        ? follow(courses.get(name.id), range, own, drawn)
        : drawn;
  }

  @Override
  public String word(Name name, Index own, String drawn) {
    if (!isFree(name) || courses.get(name.id) == Course.AS_DRAWN) {
      return drawn;
    }
    String alphabet = name.type.alphabet();
    HeldRange range = new HeldRange(0, alphabet.length() - 1);
    char[] letters = new char[drawn.length()];
    for (int at = 0; at < letters.length; at++) {
      Index index = own.count() > 1 && place < 0.5 ? own : new Index(at, letters.length);
      letters[at] = alphabet.charAt((int) follow(courses.get(name.id), range, index, 0));
    }
    return new String(letters);
  }

  @Override
  public int choice(Index own, int choices, int drawn) {
    return (int) follow(queries, new HeldRange(0, choices - 1), own, drawn);
  }

  /** A name under a rule such as {@code distinct} keeps the values that were planned for it. */
  private boolean isFree(Name name) {
    return !format.isSize(name) && format.of(name).rules().isEmpty();
  }

  private long follow(Course course, HeldRange range, Index own, long drawn) {
    double along = (own.nth() + 0.5) / Math.max(own.count(), own.nth() + 1);
    return switch (course) {
      case AS_DRAWN -> drawn;
      case LOWEST -> range.low();
      case HIGHEST -> range.high();
      case ONE_PLACE -> at(range, place);
      case RISING -> at(range, along);
      case FALLING -> at(range, 1 - along);
      case COUNTING -> range.clamp(HeldRange.sum(range.low(), own.nth()));
      case ALTERNATING -> own.nth() % 2 == 0 ? range.low() : range.high();
      case PEAK -> at(range, 2 * Math.min(along, 1 - along));
      case LAST_APART -> own.nth() + 1 < own.count() ? range.low() : range.high();
    };
  }

  private static long at(HeldRange range, double share) {
    double low = (double) range.low();
    return range.clamp((long) Math.floor(low + share * ((double) range.high() - low + 1)));
  }
}
