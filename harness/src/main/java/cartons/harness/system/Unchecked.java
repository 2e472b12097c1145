package cartons.harness.system;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.io.IOException;
import java.io.UncheckedIOException;
import org.apiguardian.api.API;

/** Carries a fault of the machine through an interface that declares no exception. */
@API(status = INTERNAL)
public final class Unchecked {
  private Unchecked() {}

  public static <T> T get(Shutdown.Step<T> step) {
    try {
      return step.run();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
