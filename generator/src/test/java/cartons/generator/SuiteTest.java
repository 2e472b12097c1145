package cartons.generator;

import static org.assertj.core.api.Assertions.assertThat;

import cartons.model.InstanceReader;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.security.MessageDigest;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;

class SuiteTest {
  @Test
  void isShortAndGoesFromSmallToLarge() {
    assertThat(Suite.tests())
        .hasSizeLessThanOrEqualTo(99)
        .isSortedAccordingTo(Comparator.comparingInt(TestCase::cartons))
        .allMatch(test -> test.name().matches("\\d\\d-[a-z0-9-]+") && test.purpose().endsWith("."));
    assertThat(Suite.tests().stream().filter(test -> test.cartons() > 1000))
        .hasSizeLessThanOrEqualTo(30);
  }

  /** Users store these files. A change here changes what they have stored. */
  @Test
  void isStrictlyValidAndPinned() throws Exception {
    MessageDigest digest = MessageDigest.getInstance("SHA-256");
    List<String> hashesSoFar = new ArrayList<>();
    for (TestCase test : Suite.tests()) {
      ByteArrayOutputStream text = new ByteArrayOutputStream();
      test.instance().writeTo(text);
      assertThat(InstanceReader.readStrict(new ByteArrayInputStream(text.toByteArray())).cartons())
          .as(test.name())
          .isEqualTo(test.cartons());
      digest.update(text.toByteArray());
      hashesSoFar.add(HexFormat.of().formatHex(((MessageDigest) digest.clone()).digest()));
    }
    assertThat(hashesSoFar.get(79))
        .isEqualTo("0b8c93eb5a1a4100b67346d058c140eb3061f5b0bfe882d7a785968c1b456660");
    assertThat(hashesSoFar.get(87))
        .isEqualTo("d5e2e9f53b42ab81ab3ba26bd086af18cdf430c0e64ac762566fade2630be26a");
  }

  @Test
  void smallInstancesAreAllThere() {
    // For c cartons: 3^c rows, c - 1 ways to split them, and c values of k.
    assertThat(SmallInstances.upTo(4, 2).toList())
        .doesNotHaveDuplicates()
        .hasSize(9 * 2 + 27 * 2 * 3 + 81 * 3 * 4);
  }
}
