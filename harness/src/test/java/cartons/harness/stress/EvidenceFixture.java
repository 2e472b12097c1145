package cartons.harness.stress;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import cartons.harness.Status;
import cartons.harness.stress.evidence.StressResult;
import cartons.harness.stress.programs.Finding;
import java.io.IOException;
import java.util.function.Function;
import java.util.stream.LongStream;

/** A hunt on the sum of a list, with a right reference unless a test changes it. */
abstract class EvidenceFixture {
  static final String TRACE = "Traceback (most recent call last):\n";

  final InMemoryHunt hunt = new InMemoryHunt().reference(EvidenceFixture::sum);

  static long sum(long[] a) {
    return LongStream.of(a).sum();
  }

  static long dropsThird(long[] a) {
    return sum(a) - (a.length > 2 ? a[2] : 0);
  }

  static Object end(Status status, String reason) {
    throw new InMemoryProgram.Ending(status, reason);
  }

  void assertNoVerdict(Function<long[], Object> solution, String text) {
    assertThatCode(() -> hunt.hunt(hunt.onList(solution))).doesNotThrowAnyException();
    assertThat(hunt.result).isInstanceOf(StressResult.NoVerdict.class);
    assertThat(((StressResult.NoVerdict) hunt.result).why().text()).contains(text);
  }

  String minimal(Function<long[], Object> solution) throws IOException {
    return Finding.inline(hunt.hunt(hunt.onList(solution)).orElseThrow().minimal().bytes());
  }
}
