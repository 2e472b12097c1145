package cartons.harness;

import cartons.model.Instance;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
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
}
