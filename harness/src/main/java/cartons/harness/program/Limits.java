package cartons.harness.program;

/** What a program may use on one input: CPU seconds, and MiB of memory, the stack included. */
public record Limits(double seconds, int memoryMiB) {}
