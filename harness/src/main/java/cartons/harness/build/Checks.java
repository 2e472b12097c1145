package cartons.harness.build;

/** Whether a C or C++ program checks itself for undefined behaviour as it runs. */
public enum Checks {
  /** Built as a judge builds it. */
  NONE,
  /** With sanitizers, and optimised, so that it can face every test. */
  OPTIMISED,
  /** With sanitizers, and not optimised: quick to build, and no faulty read is optimised away. */
  UNOPTIMISED
}
