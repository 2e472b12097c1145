package cartons.format.lex;

import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.model.InvalidTextException;
import java.text.Normalizer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apiguardian.api.API;

/** Splits a format into lexemes, and respells what people paste from a statement. */
@API(status = INTERNAL)
public final class Lexer {
  private static final String SUPERSCRIPTS = "⁰¹²³⁴⁵⁶⁷⁸⁹⁻";
  private static final String SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉ᵢ";

  /** Each row is a plain sign or name, and then its other spellings. */
  private static final String SPELLINGS =
      """
      <= ≤ ⩽ ≦ \\le \\leq \\leqslant
      >= ≥ ⩾ ≧ \\ge \\geq \\geqslant
      != ≠ \\ne \\neq
      < \\lt
      > \\gt
      = ==
      - − –
      * · ⋅ × ∗ \\cdot \\times
      ^ **
      % \\% \\bmod
      | ∣ \\lvert \\rvert \\vert
      { \\{
      } \\}
      in ∈ \\in
      ..
      min \\min
      max \\max
      """;

  private static final Pattern NEXT =
      Pattern.compile(
          "(?<skip>[\\p{Zs}\\t\\uFEFF\\u200B$~]++|#[^\\n"
              + "]*+|\\\\(?:[,;! ()]|(?:left|right|quad)(?![a-z])))"
              + "|(?<number>\\d++(?:\\.\\d++)?(?:[eE][-+]?\\d++)?)|(?<raised>["
              + SUPERSCRIPTS
              + "]++)"
              + "|(?<name>[\\p{L}&&[^ᵢ]](?:[\\p{L}\\d"
              + SUBSCRIPTS
              + "]|_\\{[^}\\n]*+}|_)*+)"
              + "|(?<quoted>\"(?:[^\"\\\\\\n]|\\\\[^\\n])*+\"|'[^'\\n]*+'|“[^”\\n]*+”)"
              + "|(?<afterTex>(?<=\\$|\\\\\\)),)"
              + "|\\\\[a-z]++|\\\\[{}%]|[<>!=]=|\\*\\*|\\.\\.|(?s:.)");

  private final Map<String, String> plain = new HashMap<>();
  private final List<Lexeme> lexemes = new ArrayList<>();

  /** For each open brace, whether it only groups an exponent. */
  private final Deque<Boolean> braces = new ArrayDeque<>();

  private int line = 1;
  private int column;
  private boolean touches;

  private Lexer() {
    for (String row : SPELLINGS.lines().toList()) {
      List<String> words = List.of(row.split(" ", -1));
      words.forEach(word -> plain.put(word, words.get(0)));
    }
  }

  /** The last lexeme ends a line. */
  public static List<Lexeme> of(String format) throws InvalidTextException {
    Lexer lexer = new Lexer();
    Matcher next =
        NEXT.matcher(format.replace("\r\n", "\n").replace('\r', '\n').replace("\t", "    ") + "\n");
    for (int lineStart = 0; next.find(); ) {
      lexer.column = next.start() - lineStart + 1;
      lexer.take(next);
      lexer.touches = next.group("skip") == null;
      if (next.group().equals("\n")) {
        lexer.line++;
        lineStart = next.end();
      }
    }
    return lexer.lexemes;
  }

  private void take(Matcher next) throws InvalidTextException {
    String text = next.group();
    if (next.group("number") != null) {
      add(Lexeme.Kind.NUMBER, text);
    } else if (next.group("raised") != null) {
      add(Lexeme.Kind.SIGN, "^");
      if (text.startsWith("⁻")) {
        add(Lexeme.Kind.SIGN, "-");
      }
      add(Lexeme.Kind.NUMBER, Normalizer.normalize(text.replace("⁻", ""), Normalizer.Form.NFKC));
    } else if (next.group("name") != null) {
      add(Lexeme.Kind.NAME, name(text));
    } else if (next.group("quoted") != null) {
      add(
          Lexeme.Kind.QUOTED,
          text.substring(1, text.length() - 1).replaceAll("\\\\([\"\\\\])", "$1"));
    } else if (next.group("afterTex") != null) {
      add(Lexeme.Kind.COMMA_AFTER_TEX, text);
    } else if (next.group("skip") == null) {
      sign(plain.getOrDefault(text, text));
    }
  }

  /** Any subscript follows an underscore, with no braces. */
  private static String name(String text) {
    String marked = text.replaceAll("[" + SUBSCRIPTS + "]+", "_$0").replaceAll("[{}\\s]", "");
    return text.chars().allMatch(each -> each < 128)
        ? marked
        : Normalizer.normalize(marked, Normalizer.Form.NFKC);
  }

  private void sign(String sign) throws InvalidTextException {
    if (sign.equals("{")) {
      braces.push(!lexemes.isEmpty() && lexemes.get(lexemes.size() - 1).is("^"));
      add(Lexeme.Kind.SIGN, braces.element() ? "(" : sign);
    } else if (sign.equals("}")) {
      add(Lexeme.Kind.SIGN, Boolean.TRUE.equals(braces.poll()) ? ")" : sign);
    } else if (plain.containsValue(sign) || "+/()[],;:.\n".contains(sign)) {
      add(Character.isLetter(sign.charAt(0)) ? Lexeme.Kind.NAME : Lexeme.Kind.SIGN, sign);
    } else {
      throw new InvalidTextException(
          line,
          column,
          "\"'“".contains(sign)
              ? "this quote is never closed; end it on the same line"
              : sign
                  + " means nothing in a format; put it in quotes if the input has it, or else"
                  + " write the rule with <=, =, != and plain arithmetic");
    }
  }

  private void add(Lexeme.Kind kind, String text) {
    lexemes.add(
        new Lexeme(
            kind,
            kind == Lexeme.Kind.NAME ? text.replaceFirst("_i$", "") : text,
            line,
            column,
            text,
            touches));
  }
}
