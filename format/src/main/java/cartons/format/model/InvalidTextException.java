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

  public InvalidTextException(int line, int column, String cause) {
    super(
        "line "
            + line
            + ", column "
            + column
            + ": "
            + cause.replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}]", " "));
  }
}
