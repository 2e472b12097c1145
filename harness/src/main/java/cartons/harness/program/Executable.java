package cartons.harness.program;

import java.util.List;

/**
 * A program that is ready to start.
 *
 * @param extraMiB memory allowed beyond the limit, for a virtual machine or a sanitizer
 * @param slowdown how many times the time limit it is allowed
 * @param hint what to add to the reason when it fails
 */
record Executable(List<String> command, int extraMiB, int slowdown, String hint) {
  Executable(String... command) {
    this(List.of(command), 0, 1, "");
  }
}
