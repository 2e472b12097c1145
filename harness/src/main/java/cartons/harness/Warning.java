package cartons.harness;

import java.util.Locale;

/** Something that may fail a program on some judge. It is never a verdict. */
public record Warning(Kind kind, String message) {
  /** What a warning is about. */
  public enum Kind {
    /** It was right, but slower than the limit on this machine. */
    TIME,
    /** It passed the memory limit, but fails in a worse way too. */
    MEMORY,
    /** It builds only under another standard of its language. */
    STANDARD,
    /** It uses spellings that only a Windows judge takes. */
    WINDOWS,
    /** Its checked build did something undefined. */
    UNDEFINED,
    /** Its compiler saw a likely fault. */
    COMPILER,
    /** Its output differs from the reference's only in letter case. */
    CASE,
    /** Its pass rests on little, or on a set-up that may hide a failure. */
    WEAK,
    /** The format may not mean what its author meant. */
    FORMAT,
    /** It ran out of time only on keys that collide in a hash table. */
    HASH,
    /** An integer of its output differs from the reference's, within the tolerance. */
    TOLERANCE;

    /** The kind as reports spell it. */
    public String label() {
      return name().toLowerCase(Locale.ROOT);
    }
  }
}
