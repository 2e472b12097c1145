package cartons.harness.judge;

import static cartons.model.Instance.fridge;
import static org.assertj.core.api.Assertions.assertThat;

import cartons.generator.TestCase;
import cartons.harness.Candidate;
import cartons.harness.Status;
import cartons.model.Answer;
import cartons.solver.CountingSolver;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JudgeTest {
  private final AtomicInteger made = new AtomicInteger();
  private final List<TestCase> tests =
      IntStream.range(0, 30)
          .mapToObj(
              day ->
                  new TestCase(
                      "day-" + day,
                      "",
                      2,
                      () -> {
                        made.incrementAndGet();
                        return fridge(day).shop(0).perDay(2);
                      }))
          .toList();
  private final Candidate right = Candidate.of(new CountingSolver());
  private final Candidate wrongFromDay7 =
      Candidate.of(in -> in.fridgeExpiry(0) >= 7 ? Answer.IMPOSSIBLE : Answer.buying(1));

  @ParameterizedTest
  @ValueSource(ints = {1, 8})
  void stopsEachCandidateAtItsFirstFailure(int jobs) {
    List<Scorecard> cards =
        Judge.judge(List.of(wrongFromDay7, right), tests, false, jobs, number -> {});
    assertThat(cards).extracting(Scorecard::status).containsExactly(Status.WA, Status.AC);
    assertThat(cards).extracting(card -> card.results().size()).containsExactly(8, 30);
  }

  @Test
  void goesOnWhenAskedForAll() {
    Scorecard card = Judge.judge(List.of(wrongFromDay7), tests, true, 2, number -> {}).get(0);
    assertThat(card.results()).hasSize(30);
    assertThat(card.firstFailure().orElseThrow().test().name()).isEqualTo("day-7");
  }

  @Test
  void makesEachTestOnceForAllCandidates() {
    Judge.judge(Collections.nCopies(100, right), tests, false, 4, number -> {});
    assertThat(made).hasValue(30);
  }
}
