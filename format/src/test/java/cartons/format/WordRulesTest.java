package cartons.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;

/** Holds each rule on the letters of a word to its definition, on every short word. */
class WordRulesTest {
  private static final int LONGEST = 4;

  private static void assertTakesJust(String rule, String alphabet, Predicate<String> legal)
      throws IOException {
    FormatUnderTest format =
        FormatUnderTest.parse("s; s in \"%s\"; |s| <= %d; %s".formatted(alphabet, LONGEST, rule));
    List<String> words = new ArrayList<>(List.of(""));
    for (int i = 0; words.get(i).length() < LONGEST; i++) {
      for (char letter : alphabet.toCharArray()) {
        String word = words.get(i) + letter;
        assertThat(format.refusal(word + "\n").isEmpty())
            .as("%s on %s", rule, word)
            .isEqualTo(legal.test(word));
        words.add(word);
      }
    }
    for (int seed = 1; seed <= 20; seed++) {
      assertThat(format.gen(seed).replace("\n", "")).as(rule).matches(legal);
    }
  }

  private static boolean isBalanced(String word) {
    String shorter = word.replaceAll("x|\\(\\)|\\[]", "");
    return word.isEmpty() || (!shorter.equals(word) && isBalanced(shorter));
  }

  @Test
  void bracketsAreBalanced() throws IOException {
    assertTakesJust("balanced(s)", "()[]", WordRulesTest::isBalanced);
    assertTakesJust("balanced(s)", "()[]x", WordRulesTest::isBalanced);
  }

  @Test
  void lettersAreDistinctOrInOrder() throws IOException {
    assertTakesJust("distinct(s)", "abc", word -> !word.matches(".*(.).*\\1.*"));
    assertTakesJust("sorted(s)", "abc", word -> word.matches("a*b*c*"));
    assertTakesJust("increasing(s)", "abc", word -> word.matches("a?b?c?"));
    assertTakesJust("nonincreasing(s)", "abc", word -> word.matches("c*b*a*"));
    assertTakesJust("decreasing(s)", "abc", word -> word.matches("c?b?a?"));
  }

  @Test
  void distinctLettersCanFillTheAlphabet() throws IOException {
    FormatUnderTest format = FormatUnderTest.parse("s; s in \"a-z\"; |s| = 26; distinct(s)");
    for (int seed = 1; seed <= 20; seed++) {
      assertThat(format.gen(seed).strip().toCharArray()).hasSize(26).doesNotHaveDuplicates();
    }
  }

  @Test
  void aNumberHasNoLeadingZeroAndKeepsToItsPowerOfTen() throws IOException {
    assertTakesJust("number(s)", "012", word -> word.matches("0|[12].*"));
    assertTakesJust("numberUpToTenTo(2, s)", "012", word -> word.matches("0|[12].?|100"));
  }

  @Test
  void aTextHasSingleSpacesBetweenItsWords() throws IOException {
    assertTakesJust("spaced(s)", "ab ", text -> text.matches("[ab]+( [ab]+)*"));
  }
}
