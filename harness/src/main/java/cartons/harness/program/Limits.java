package cartons.harness.program;

import cartons.model.Instance;

/** What a program may use on one input: CPU seconds, and MiB of memory, the stack included. */
public record Limits(double seconds, int memoryMiB) {
  /** Far more than any answer takes, yet soon reached by a program that flushes every line. */
  static long outputBytes(Instance instance) {
    return (128 << 10) + 24L * instance.shopSize();
  }
}
