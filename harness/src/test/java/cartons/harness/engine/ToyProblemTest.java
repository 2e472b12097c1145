package cartons.harness.engine;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.harness.Candidate;
import cartons.harness.Case;
import cartons.harness.Outcome;
import cartons.harness.Status;
import cartons.harness.Usage;
import cartons.harness.program.Limits;
import cartons.harness.program.Runner;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** A problem that the engine has never seen: the largest of some digits. */
class ToyProblemTest {
  private record Digits(String text) implements Case {
    @Override
    public void writeTo(OutputStream out) throws IOException {
      out.write(text.getBytes(UTF_8));
    }

    @Override
    public int size() {
      return text.length();
    }

    @Override
    public long largestValue() {
      return text.chars().max().orElseThrow() - '0';
    }

    @Override
    public Outcome judge(byte[] output, Usage usage) {
      return new Outcome(output[0] - '0' == largestValue() ? Status.AC : Status.WA, "", "", usage);
    }
  }

  private static final class Largest implements Problem<Digits> {
    @Override
    public String unit() {
      return "digits";
    }

    @Override
    public Comparator<Digits> simplerFirst() {
      return Comparator.comparingInt(Digits::size).thenComparing(Digits::text);
    }

    @Override
    public List<Consumer<ShrinkFilter<Digits>>> passes() {
      return Stream.of("", "0", "1")
          .<Consumer<ShrinkFilter<Digits>>>map(
              digit ->
                  filter -> {
                    String text = filter.best().text();
                    filter.offerFirst(
                        text.length(),
                        at -> new Digits(text.substring(0, at) + digit + text.substring(at + 1)));
                  })
          .toList();
    }

    @Override
    public boolean isLegal(Digits proposal) {
      return proposal.size() > 0;
    }
  }

  @Test
  void isHuntedAndShrunkThroughARealProcess() throws IOException {
    try (Runner runner = new Runner(2)) {
      Candidate readsThree =
          runner.shellLine("head -c 3 | fold -w 1 | sort -r", new Limits(30, 256));
      Investigation.Result<Digits> result =
          new Investigation<>(new Largest(), readsThree, CheckedBuild.NONE, 600, 2)
              .hunt(
                  position -> new Digits("7652" + position * 3),
                  Budget.of(99L, null),
                  new Investigation.Listener() {});
      assertThat(result.cases()).isEqualTo(4);
      assertThat(result.explained().orElseThrow().found().minimal().text()).isEqualTo("0001");
    }
  }
}
