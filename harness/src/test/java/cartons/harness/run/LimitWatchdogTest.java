package cartons.harness.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;
import static org.assertj.core.api.Assertions.within;

import cartons.harness.Usage;
import cartons.harness.program.Toolchains;
import java.io.IOException;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LimitWatchdogTest {
  @Test
  void aFaultInItsThreadIsOurFailureAndTheThreadLivesOn() throws InterruptedException {
    for (int run = 0; run < 2; run++) {
      CountDownLatch looked = new CountDownLatch(1);
      try (LimitWatchdog watchdog =
          new LimitWatchdog(
              new Bounds(1, 1),
              false,
              1,
              () -> {
                looked.countDown();
                throw new IllegalStateException("planted");
              })) {
        watchdog.follow(Stream::empty);
        looked.await();
        assertThatIOException()
            .isThrownBy(() -> watchdog.settle(Usage.wall(0)))
            .withMessageContaining("planted");
      }
    }
  }

  @Test
  void withoutProcPsTellsTheSameFigures() throws IOException {
    Toolchains.need("ps");
    ProcessHandle self = ProcessHandle.current();
    assertThat(ProcessUsage.cpuSecondsByPs(self))
        .isCloseTo(ProcessUsage.cpuSeconds(self), within(3.0));
    assertThat(ProcessUsage.sizeMiBByPs(self)).isBetween(10.0, ProcessUsage.peakMiB(self) + 10);
  }

  @Test
  void signalsAreNumberedAsTheSystemNumbersThem() {
    assertThat(
            List.of(
                Diagnosis.signal(7, "Linux"),
                Diagnosis.signal(10, "Mac OS X"),
                Diagnosis.signal(10, "Linux")))
        .containsExactly("SIGBUS", "SIGBUS", "");
  }
}
