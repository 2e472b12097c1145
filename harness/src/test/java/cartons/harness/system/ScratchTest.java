package cartons.harness.system;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.Workers;
import java.nio.file.Path;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScratchTest {
  @TempDir Path parent;

  @Test
  void leavesNothingThoughOtherThreadsKeepWriting() throws Exception {
    for (int round = 0; round < 20; round++) {
      Scratch scratch = Scratch.createIn(parent);
      CountDownLatch busy = new CountDownLatch(50);
      Thread writers =
          new Thread(
              () ->
                  Workers.runWhile(
                      4,
                      number -> {
                        busy.countDown();
                        return number < 20_000
                            && scratch.path().resolve("file" + number).toFile().mkdir();
                      }));
      writers.start();
      busy.await();
      scratch.close();
      writers.join();
      assertThat(parent).isEmptyDirectory();
    }
  }
}
