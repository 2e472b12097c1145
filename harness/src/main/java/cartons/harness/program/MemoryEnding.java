package cartons.harness.program;

import cartons.harness.build.StaticArrays;

/** How a run ended as to memory. */
enum MemoryEnding {
  /** It kept to the limit. */
  WITHIN,
  /** It passed the limit, and ran on to its end. */
  OVER,
  /** It filled its heap, and ran to its end once it had twice that. */
  OVER_HEAP,
  /** It reached twice the limit, and was stopped. */
  STOPPED,
  /** It ended because an allocation failed. */
  REFUSED,
  /** Its static arrays could not be loaded. */
  UNLOADABLE;

  /** Whether the run went far enough to be judged in other ways too. */
  boolean finished() {
    return this == WITHIN || this == OVER || this == OVER_HEAP;
  }

  /** Why it is past the limit, in words; nothing if it is not. */
  String reason(int limitMiB, double peakMiB, long staticBytes) {
    String limit = "the limit of " + limitMiB + " MiB";
    String peak = (long) Math.ceil(peakMiB) + " MiB";
    return switch (this) {
      case WITHIN -> "";
      case OVER -> "Used " + peak + " of memory, over " + limit + ".";
      case OVER_HEAP ->
          "Ran out of heap at " + limit + "; given twice that, it used " + peak + " of memory.";
      case STOPPED ->
          "Was stopped at " + peak + " of memory, over twice " + limit + ", with no answer yet.";
      case REFUSED ->
          "Asked for more memory than %s allows, and ended at %s with no answer."
              .formatted(limit, peak);
      case UNLOADABLE -> StaticArrays.reason(staticBytes);
    };
  }
}
