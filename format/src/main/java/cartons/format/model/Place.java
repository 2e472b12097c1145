package cartons.format.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** Something that a format says, and where it says it. */
@API(status = INTERNAL)
public record Place(String text, int line, int column) {
  public static final Place START = new Place("", 1, 1);

  public Place saying(String other) {
    return new Place(other, line, column);
  }

  public InvalidTextException error(String cause) {
    return new InvalidTextException(line, column, cause);
  }

  /** A warning, which is one line too. */
  public String warning(String doubt) {
    return String.valueOf(error(doubt + ".").getMessage());
  }

  @Override
  public String toString() {
    return text;
  }
}
