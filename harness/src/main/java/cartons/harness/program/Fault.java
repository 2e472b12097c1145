package cartons.harness.program;

import cartons.harness.Excerpt;
import java.util.regex.Pattern;

/**
 * A fault as a runtime announced it on stderr.
 *
 * @param start where in that text it was announced
 * @param place the user's file and line, or nothing
 */
record Fault(String message, int start, String place) {
  private static final Pattern ALLOCATION =
      Pattern.compile(
          "^(java.lang|System)\\.OutOfMemory|^[\\w.]*MemoryError\\b|^throwing"
              + " .*std::bad_alloc|^(runtime: )?(out of memory|cannot allocate memory)|^memory"
              + " allocation of|^Runtime error 203|^EOutOfMemory|^RangeError: (Array buffer"
              + " allocation failed|Invalid typed array length: \\d)|heap out of memory$|process"
              + " out of memory$|^invalid size error|^AddressSanitizer:"
              + " (out|allocation-size|requested|allocator)");

  /** What is undefined in arithmetic, and yet crashes no build that lacks the checks. */
  private static final Pattern ARITHMETIC =
      Pattern.compile(
          "^(signed integer overflow|negation of|(left )?shift |load of value|passing zero)|outside"
              + " the range|misaligned");

  private static final int SIGFPE = 128 + 8;

  boolean isFailedAllocation() {
    return ALLOCATION.matcher(message).find();
  }

  /** Whether a build with no checks could end with this code through this fault. */
  boolean canEndWith(int code) {
    boolean division = message.contains("division") || message.endsWith("FPE");
    return code > 128 && division == (code == SIGFPE) && !ARITHMETIC.matcher(message).find();
  }

  @Override
  public String toString() {
    return (place.isEmpty() ? "" : place + ": ") + Excerpt.line(message);
  }
}
