package cartons.harness.explain;

/** Holds the type of a match. */
public final class MistakeMatcher {
  /** A mistake, and on how many inputs the program did as it does. */
  public record Match(KnownMistake mistake, int inputs) {}

  private MistakeMatcher() {}
}
