package cartons.model;

import java.io.IOException;
import org.jspecify.annotations.Nullable;

/** A text is not what the format asks for. The message is one line: place, expected and found. */
public sealed class FormatException extends IOException {
  private static final long serialVersionUID = 1;

  FormatException(@Nullable String message) {
    super(message);
  }

  /** An answer opens with a well-formed number that cannot be a count of shop cartons. */
  public static final class CountOutOfRange extends FormatException {
    private static final long serialVersionUID = 1;

    private final int count;

    CountOutOfRange(FormatException mismatch, int count) {
      super(mismatch.getMessage());
      this.count = count;
    }

    public int count() {
      return count;
    }
  }
}
