package cartons.harness;

import cartons.model.Instance;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** An instance whose clean text is made once, and only if some program needs it. */
public final class Input {
  private final Instance instance;
  private @Nullable ByteArrayOutputStream text;

  public Input(Instance instance) {
    this.instance = instance;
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
