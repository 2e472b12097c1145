package cartons.format.model;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import org.apiguardian.api.API;

/**
 * A wrong format, or an input that breaks one. The message is one line: the place and the cause.
 */
@API(status = INTERNAL)
public final class InvalidTextException extends IOException {
  private static final long serialVersionUID = 1;

  public final int line;

  /** For an input, where the format has the name that was being read. */
  public final transient Place reading;

  public InvalidTextException(int line, int column, String cause) {
    this("line " + line + ", column " + column + ": " + cause, line, Place.START);
  }

  private InvalidTextException(String message, int line, Place reading) {
    super(message.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "));
    this.line = line;
    this.reading = reading;
  }

  public InvalidTextException whileReading(Place name) {
    return new InvalidTextException(String.valueOf(getMessage()), line, name);
  }

  public InvalidTextException followedBy(String more) {
    return new InvalidTextException(getMessage() + more, line, reading);
  }
}
