package cartons.format;

/** A piece of the described lines. */
sealed interface Part permits Name, Repeat, Part.Fixed, Part.LineEnd {
  /** A word that is always there. */
  record Fixed(String word) implements Part {}

  /** The end of a line. */
  record LineEnd() implements Part {}
}
