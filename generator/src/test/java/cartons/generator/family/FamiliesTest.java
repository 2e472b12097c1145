package cartons.generator.family;

import static cartons.model.Instance.MAX_ROW;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import cartons.model.Instance;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvFileSource;

class FamiliesTest {
  private static final List<Size> SIZES =
      List.of(
          new Size(1, 1, 1),
          new Size(1, 1, 2),
          new Size(1, 50, 51),
          new Size(50, 1, 7),
          new Size(301, 502, 3),
          new Size(700, 900, 600));

  @Test
  void everyFamilyMakesExactlyTheSizeAskedFor() {
    for (Family family : Families.all()) {
      for (Size size : SIZES) {
        Instance made = family.generate(-5, size);
        assertThat(new Size(made.fridgeSize(), made.shopSize(), made.perDay()))
            .as(family.name())
            .isEqualTo(size);
      }
    }
  }

  /** Users store a family and a seed. Each line of the file is a promise; only add to it. */
  @ParameterizedTest
  @CsvFileSource(resources = "/family-hashes.csv")
  void aFamilyAndSeedAlwaysGiveTheSameBytes(String name, String hash) throws Exception {
    Family family = Families.named(name).orElseThrow();
    assertThat(
            sha256(
                Stream.concat(Stream.of(family.defaultSize()), SIZES.stream())
                    .flatMap(
                        size ->
                            LongStream.range(0, 4).mapToObj(seed -> family.generate(seed, size)))))
        .as(name)
        .isEqualTo(hash);
  }

  @Test
  void randomCasesOfASeedStayTheSame() throws Exception {
    assertThat(
            sha256(
                LongStream.range(0, 500).mapToObj(number -> Families.randomCase(1, number, 1000))))
        .isEqualTo("2b76648c98fbb225");
  }

  @Test
  void randomCasesDependOnTheSeedAndKeepToTheirBound() {
    List<Instance> cases =
        LongStream.range(0, 2000).mapToObj(number -> Families.randomCase(1, number, 30)).toList();
    assertThat(cases)
        .allMatch(instance -> instance.cartons() <= 30)
        .anyMatch(instance -> instance.cartons() == 30);
    assertThat(Families.randomCase(1, 7, 30))
        .isEqualTo(cases.get(7))
        .isNotEqualTo(Families.randomCase(2, 7, 30));
  }

  @Test
  void aSizeOutsideTheLimitsIsRefused() {
    assertThatIllegalArgumentException().isThrownBy(() -> new Size(0, 1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> new Size(1, MAX_ROW + 1, 1));
    assertThatIllegalArgumentException().isThrownBy(() -> new Size(1, 1, 3));
  }

  private static String sha256(Stream<Instance> instances) throws NoSuchAlgorithmException {
    byte[] text = instances.map(Instance::toString).collect(joining()).getBytes(UTF_8);
    return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(text), 0, 8);
  }
}
