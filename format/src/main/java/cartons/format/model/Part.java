package cartons.format.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** A piece of the described lines. */
@API(status = INTERNAL)
public sealed interface Part permits Name, Repeat, Part.Fixed, Part.Glue, Part.LineEnd {
  /** A word that is always there. */
  record Fixed(String word) implements Part {}

  /** Joins the tokens on its two sides, with no space between. */
  record Glue() implements Part {}

  /** The end of a line. */
  record LineEnd() implements Part {}
}
