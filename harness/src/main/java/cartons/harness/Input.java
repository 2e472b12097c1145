package cartons.harness;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.harness.milk.MilkCase;
import cartons.model.Instance;
import java.io.IOException;
import java.io.OutputStream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;

/** A case on its way to programs. Its text is made once, and only if one of them needs it. */
public final class Input {
  /** An input of at most this many cartons takes no honest program a noticeable time. */
  @ReleasedForward public static final int SMALL_CARTONS = Case.SMALL;

  private final Case content;
  private final String name;
  private byte @Nullable [] text;

  /** The name is for warnings to cite, such as {@code test 01-smallest}; it may be empty. */
  @API(status = INTERNAL)
  public Input(Case content, String name) {
    this.content = content;
    this.name = name;
  }

  public String name() {
    return name;
  }

  @API(status = INTERNAL)
  public Case content() {
    return content;
  }

  public void writeTo(OutputStream out) throws IOException {
    out.write(text());
  }

  private synchronized byte[] text() {
    if (text == null) {
      text = content.bytes();
    }
    return text;
  }

  @ReleasedForward
  public Input(Instance instance) {
    this(instance, "");
  }

  @ReleasedForward
  public Input(Instance instance, String name) {
    this(MilkCase.of(instance), name);
  }

  @ReleasedForward
  public Instance instance() {
    return ((MilkCase) content).instance();
  }
}
