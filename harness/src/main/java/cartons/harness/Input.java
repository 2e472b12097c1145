package cartons.harness;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.checker.Checker;
import cartons.checker.Verdict;
import cartons.model.Instance;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** An instance whose clean text is made once, and only if some program needs it. */
public final class Input {
  /** An input of at most this many cartons takes no honest program a noticeable time. */
  public static final int SMALL_CARTONS = 1000;

  private final Instance instance;
  private final String name;
  private @Nullable ByteArrayOutputStream text;

  public Input(Instance instance) {
    this(instance, "");
  }

  /** An input with a name for warnings to cite, such as {@code test 01-smallest}. */
  public Input(Instance instance, String name) {
    this.instance = instance;
    this.name = name;
  }

  public String name() {
    return name;
  }

  public Instance instance() {
    return instance;
  }

  public void writeTo(OutputStream out) throws IOException {
    text().writeTo(out);
  }

  private synchronized ByteArrayOutputStream text() throws IOException {
    if (text == null) {
      text = new ByteArrayOutputStream(32 + 8 * instance.cartons());
      instance.writeTo(text);
    }
    return text;
  }

  /** The verdict on what a program printed. A saved file may be UTF-16, but no judge takes that. */
  @API(status = INTERNAL)
  public Outcome judge(byte[] printed, Usage usage) {
    try {
      Verdict verdict =
          printed.length > 0 && (printed[0] & 0xFE) == 0xFE
              ? new Verdict.Malformed(
                  "line 1, column 1: expected plain text, found UTF-16 or binary data")
              : Checker.check(instance, new ByteArrayInputStream(printed));
      return Outcome.checked(verdict, () -> printed, usage);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
