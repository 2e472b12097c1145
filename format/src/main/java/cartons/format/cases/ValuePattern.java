package cartons.format.cases;

import cartons.format.model.Name;
import cartons.format.number.HeldRange;

/** Replaces some drawn values with planned ones. The walk still repairs any that break a rule. */
interface ValuePattern {
  ValuePattern NONE = new ValuePattern() {};

  /** The place of a row or an element in its list, from 0. */
  record Index(int nth, int count) {}

  /** {@code outer} is the place of the whole list, as of a matrix's row. */
  default long number(Name name, HeldRange range, Index outer, Index own, long drawn) {
    return drawn;
  }

  default String word(Name name, Index own, String drawn) {
    return drawn;
  }

  default int choice(Index own, int choices, int drawn) {
    return drawn;
  }
}
