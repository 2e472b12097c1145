package cartons.format;

import static cartons.format.PlainText.need;
import static cartons.format.PlainText.within;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Problems on words, texts, grids and numbers that are written in a special way. */
final class PlainWords {
  static final List<PlainProblem> ALL =
      List.of(
          new PlainProblem(
              "s; s in \"()\"; 2 <= |s| <= MOST; balanced(s)",
              2,
              in -> within(balanced(in.line("[()]+")), 2, in.most)),
          new PlainProblem(
              "s; s in \"()[]x\"; |s| <= MOST; balanced(s)",
              1,
              in -> within(balanced(in.line("[()\\[\\]x]+")), 1, in.most)),
          new PlainProblem(
              "n; n times: s; 1 <= n <= MOST; s in \"a-f\"; distinct(letters(s))",
              1,
              PlainWords::distinctLetters),
          new PlainProblem(
              "s; s in \"0-9\"; |s| <= MOST; number(s)",
              1,
              in -> within(in.line("0|[1-9][0-9]*").length(), 1, in.most)),
          new PlainProblem(
              "t; t times: n; 1 <= t <= MOST; 1 <= n <= 10^100",
              1,
              in -> lines(in, "[1-9][0-9]{0,99}|10{100}")),
          new PlainProblem(
              "s; s in \"a-c \"; |s| <= MOST",
              1,
              in -> within(in.line("[a-c ]+").length(), 1, in.most)),
          new PlainProblem(
              "n; n times: k s; 1 <= n <= MOST; 1 <= k <= 9; s in \"a-c \"; |s| <= 8",
              1,
              in -> lines(in, "[1-9] [a-c ]{1,8}")),
          new PlainProblem(
              "s; s in \"a-c \"; |s| <= MOST; spaced(s)",
              1,
              in -> within(in.line("(?! |.*  |.* $)[a-c ]+").length(), 1, in.most)),
          new PlainProblem(
              "s; t; s, t in \"ab\"; 0 <= |s| <= MOST; 0 <= |t| <= 3", 0, PlainWords::emptyWords),
          new PlainProblem(
              "n; n times: x; 1 <= n <= MOST; decimals(x) = 2; 0 <= x <= 100",
              1,
              in -> lines(in, "[1-9]?[0-9]\\.[0-9]{2}|100\\.00")),
          new PlainProblem(
              "s; s in \"0-2\"; |s| <= MOST; s[1] != \"0\"",
              1,
              in -> within(in.line("[12][0-2]*").length(), 1, in.most)),
          new PlainProblem(
              "s; s in \"a-c\"; |s| <= MOST; s_i != s_{i+1}",
              1,
              in -> within(in.line("(?!.*(.)\\1)[a-c]+").length(), 1, in.most)),
          new PlainProblem(
              "h w r c; h times: S; S in \".#\"; |S| = w; 1 <= r <= h <= MOST; 1 <= c <= w <= 6;"
                  + " S[r][c] = \".\"",
              1,
              PlainWords::freeCell),
          new PlainProblem(
              "s; a[n]; s in \"a-c\"; |s| = n; 1 <= n <= MOST; 1 <= a <= n",
              1,
              PlainWords::namedLength));

  private PlainWords() {}

  private static int distinctLetters(PlainText in) {
    int n = in.count(1);
    for (int i = 0; i < n; i++) {
      String s = in.line("[a-f]+");
      need(s.chars().distinct().count() == s.length());
    }
    return n;
  }

  private static int emptyWords(PlainText in) {
    int length = in.line("[ab]*").length();
    in.line("[ab]{0,3}");
    return within(length, 0, in.most);
  }

  private static int freeCell(PlainText in) {
    int[] head = in.numbers(4, 1, in.most);
    int w = within(head[1], head[3], 6);
    int h = within(head[0], head[2], in.most);
    List<String> rows = Stream.generate(() -> in.line("[.#]{" + w + "}")).limit(h).toList();
    need(rows.get(head[2] - 1).charAt(head[3] - 1) == '.');
    return h;
  }

  private static int namedLength(PlainText in) {
    int n = within(in.line("[a-c]+").length(), 1, in.most);
    return in.numbers(n, 1, n).length;
  }

  /** A count, and then so many lines that match the pattern. */
  private static int lines(PlainText in, String pattern) {
    Predicate<String> matches = Pattern.compile(pattern).asMatchPredicate();
    int n = in.count(1);
    need(Stream.generate(in::line).limit(n).allMatch(matches));
    return n;
  }

  /** The length of a word whose brackets must match. */
  private static int balanced(String word) {
    Deque<Character> expected = new ArrayDeque<>();
    for (char letter : word.replace("x", "").toCharArray()) {
      if (letter == '(' || letter == '[') {
        expected.push(letter == '(' ? ')' : ']');
      } else {
        need(!expected.isEmpty() && expected.pop() == letter);
      }
    }
    need(expected.isEmpty());
    return word.length();
  }
}
