package cartons.harness.stress.schedule;

/**
 * A stretch of a hunt that takes its inputs from one source.
 *
 * @param first the number of the source's input with which it starts
 * @param fixed whether its inputs run in fresh processes, however the time for small ones stands
 * @param sharded whether the shards share its inputs out; else each makes its own
 */
record Phase(InputSource source, long first, int count, boolean fixed, boolean sharded) {
  /** Every so many small inputs are made from what was known before the first of them. */
  static final int ROUND = 100;

  static Phase fixed(InputSource source, int count) {
    return new Phase(source, 0, count, true, true);
  }

  static Phase small(InputSource source, long first, int count) {
    return new Phase(source, first, count, false, true);
  }
}
