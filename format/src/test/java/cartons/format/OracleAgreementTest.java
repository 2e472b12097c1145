package cartons.format;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.format.RandomFormats.Section;
import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** On random formats, the module agrees with an oracle that shares no code with it. */
class OracleAgreementTest {
  /** For a longer search, give {@code -Doracle.formats=500}. */
  private static final int FORMATS = Integer.getInteger("oracle.formats", 8);

  /** One format as the oracle and the module hold it, with a few generated inputs. */
  private record Trial(
      OracleFormat oracle, String text, FormatUnderTest module, List<String> inputs) {
    void requireLegal(String input) {
      assertThat(oracle.broken(input)).as("%s%n%nmade%n%s", text, input).isEmpty();
    }
  }

  /** A few random formats have no legal input, and are left out. */
  private static List<Trial> trials(Section section) throws IOException {
    List<Trial> trials = new ArrayList<>();
    for (int seed = 0; seed < FORMATS; seed++) {
      SplittableRandom random = new SplittableRandom(1000L * seed + section.name().hashCode());
      OracleFormat oracle = RandomFormats.with(section, random);
      String text = oracle.print(random);
      try {
        FormatUnderTest module = FormatUnderTest.parse(text);
        List<String> inputs = new ArrayList<>(List.of(module.gen(seed)));
        module.randomCase(seed, 7).ifPresent(inputs::add);
        module.randomCase(seed, 400).ifPresent(inputs::add);
        module.largest(seed, seed % FormatUnderTest.KINDS_OF_LARGEST, 5).ifPresent(inputs::add);
        trials.add(new Trial(oracle, text, module, inputs));
      } catch (IOException e) {
        assertThat(e.getMessage()).as(text).containsAnyOf("nothing can meet", "found no input");
      }
    }
    assertThat(trials).hasSizeGreaterThanOrEqualTo(FORMATS * 3 / 4);
    return trials;
  }

  @ParameterizedTest
  @EnumSource(Section.class)
  void generatedLargestAndMutatedInputsAreLegal(Section section) throws IOException {
    List<Trial> trials = trials(section);
    int made = 0;
    List<String> mutants = new ArrayList<>();
    for (Trial trial : trials) {
      for (String input : trial.inputs) {
        trial.requireLegal(input);
        for (int nth = 0; nth < 3; nth++) {
          trial
              .module
              .mutated(input, 3L * made + nth)
              .ifPresent(
                  mutant -> {
                    trial.requireLegal(mutant);
                    mutants.add(mutant);
                  });
        }
        made++;
      }
    }
    assertThat(made).isGreaterThan(3 * trials.size());
    assertThat(mutants).hasSizeGreaterThan(made / 2);
  }

  @ParameterizedTest
  @EnumSource(Section.class)
  void everyProposalOfTheShrinkerIsLegal(Section section) throws IOException {
    List<Trial> trials = trials(section);
    int shrunk = 0;
    for (Trial trial : trials) {
      String start = trial.inputs.get(trial.inputs.size() - 1);
      SplittableRandom random = new SplittableRandom(1);
      String least =
          trial.module.shrink(
              start,
              proposal -> {
                trial.requireLegal(proposal);
                return random.nextInt(4) == 0;
              });
      shrunk += least.length() < start.length() ? 1 : 0;
    }
    assertThat(shrunk).isGreaterThanOrEqualTo(trials.size() / 3);
  }

  @ParameterizedTest
  @EnumSource(Section.class)
  void theyAgreeOnDamagedInputs(Section section) throws IOException {
    SplittableRandom random = new SplittableRandom(1);
    List<List<String>> verdicts = new ArrayList<>();
    for (Trial trial : trials(section)) {
      for (int nth = 0; nth < 48; nth++) {
        String input = damaged(trial.inputs.get(nth % trial.inputs.size()), random);
        List<String> broken = trial.oracle.broken(input);
        String refusal = trial.module.refusal(input).orElse("");
        assertThat(refusal.isEmpty())
            .as(
                "%s%n%non%n%sthe oracle finds %s, and the module: %s",
                trial.text, input, broken, refusal)
            .isEqualTo(broken.isEmpty());
        verdicts.add(broken);
      }
    }
    int legal = Collections.frequency(verdicts, List.of());
    assertThat(legal).isBetween(verdicts.size() / 20, verdicts.size() * 2 / 3);
    String kind = section.name().toLowerCase(Locale.ROOT).replace('_', ' ');
    assertThat(Collections.frequency(verdicts, List.of(kind)))
        .as("inputs that break only " + kind)
        .isGreaterThanOrEqualTo(3);
  }

  static String damaged(String input, SplittableRandom random) {
    // Tokens are at the even places, and the blanks between them at the odd ones.
    String[] parts = input.split("(?<=\\S)(?=\\s)|(?<=\\s)(?=\\S)", -1);
    int at = 2 * random.nextInt(parts.length / 2);
    String other = parts[2 * random.nextInt(parts.length / 2)];
    switch (random.nextInt(10)) {
      case 0 ->
          parts[at] = List.of("", "0" + parts[at], parts[at] + " 1", "x").get(random.nextInt(4));
      case 1 -> parts[at + 1] = List.of(" ", "\n", " \n", "\n\n").get(random.nextInt(4));
      case 2, 3, 4 -> parts[at] = other;
      default -> parts[at] = nudged(parts[at], random);
    }
    return String.join("", parts);
  }

  private static String nudged(String token, SplittableRandom random) {
    if (token.matches("-?[\\d.]+")) {
      BigDecimal number = new BigDecimal(token);
      int step = List.of(-3, -1, -1, 1, 1, 3).get(random.nextInt(6));
      return number
          .add(BigDecimal.valueOf(step, random.nextInt(number.scale() + 1)))
          .toPlainString();
    }
    return token.substring(random.nextInt(2)) + "aabcd".charAt(random.nextInt(5));
  }
}
