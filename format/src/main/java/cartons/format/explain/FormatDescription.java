package cartons.format.explain;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;
import static org.apiguardian.api.API.Status.INTERNAL;

import cartons.format.bounds.BoundedFormat;
import cartons.format.model.Comparison;
import cartons.format.model.Condition;
import cartons.format.model.Expression;
import cartons.format.model.Name;
import cartons.format.model.ParsedFormat;
import cartons.format.model.Part;
import cartons.format.model.Repeat;
import cartons.format.model.RuleUse;
import cartons.format.model.Total;
import cartons.format.model.ValueType;
import cartons.format.number.Interval;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apiguardian.api.API;

/** Words what a format means. It has only the model to go by, and never sees the text. */
@API(status = INTERNAL)
public final class FormatDescription {
  private static final String INDEX_LETTERS = "ijklpqrs";

  private final BoundedFormat format;
  private final ParsedFormat parsed;
  private final StringBuilder text = new StringBuilder();

  private FormatDescription(BoundedFormat format) {
    this.format = format;
    this.parsed = format.parsed();
  }

  public static String of(BoundedFormat format) {
    FormatDescription description = new FormatDescription(format);
    description.text.append("The input has:\n");
    description.lines(format.parsed().body(format.parsed().whole()).get(0), 1);
    description.section(
        "Its values:", format.names().stream().filter(Name::isValue).map(description::value));
    description.section("Its rules, beyond those ranges:", description.rules());
    return description.text.toString();
  }

  private void section(String title, Stream<String> items) {
    String all = items.distinct().map(item -> "  " + item + ".\n").collect(joining());
    text.append(all.isEmpty() ? "" : "\n" + title + "\n" + all);
  }

  private void lines(List<Part> parts, int depth) {
    List<String> line = new ArrayList<>();
    for (Part part : parts) {
      if (part instanceof Part.LineEnd) {
        text.append("  ".repeat(depth))
            .append(line.isEmpty() ? "an empty line" : "a line with " + String.join(", ", line))
            .append('\n');
        line.clear();
      } else if (part instanceof Repeat repeat && !isList(repeat)) {
        String kind = repeat.isChoice() ? ", each one of these" : "";
        text.append("  ".repeat(depth))
            .append(repeat.count + (isTests(repeat) ? " tests" : " rows") + kind + ":\n");
        parsed.body(repeat).forEach(choice -> lines(choice, depth + 1));
      } else if (!(part instanceof Name name && name.isUnwritten())) {
        line.add(item(part));
      }
    }
  }

  private String item(Part part) {
    if (part instanceof Repeat list) {
      String names = parsed.body(list).get(0).stream().map(this::item).collect(joining(" and "));
      return "a list of " + list.count + " values of " + names;
    }
    return part instanceof Part.Fixed fixed
        ? '"' + fixed.word() + '"'
        : part instanceof Name ? part.toString() : "no space";
  }

  private boolean isList(Repeat repeat) {
    return parsed.body(repeat).get(0).stream().allMatch(Name.class::isInstance);
  }

  private boolean isTests(Repeat repeat) {
    return parsed.tests().contains(repeat);
  }

  private String value(Name name) {
    String start = name + inChoice(name) + " is ";
    if (name.length != null) {
      String alphabet =
          name.type
              .alphabet()
              .replace("abcdefghijklmnopqrstuvwxyz", "a-z")
              .replace("ABCDEFGHIJKLMNOPQRSTUVWXYZ", "A-Z");
      return start + "a word of \"" + alphabet + "\", with a length " + range(name.length);
    }
    if (!name.type.members().isEmpty()) {
      return start
          + "one of "
          + name.type.members().stream().map(held -> member(name, held)).collect(joining(", "));
    }
    String decimals =
        (name.type.notation() == ValueType.Notation.ALL_DECIMALS ? "exactly " : "up to ")
            + name.decimals();
    return start
        + (name.decimals() > 0 ? "a real with " + decimals + " decimals, " : "an integer ")
        + range(name)
        + (name.isUnwritten() ? ", and is not written in the input" : "");
  }

  private String member(Name name, long held) {
    return name.isWord() ? parsed.words().get((int) held) : name.number(held).low().toPlainString();
  }

  private static String inChoice(Name name) {
    return name.line()
        .map(line -> " (in line " + (line.choice() + 1) + " of the choice)")
        .orElse("");
  }

  private String range(Name name) {
    Interval range = format.stated().get(name.id);
    String number = "%,." + name.decimals() + "f";
    return String.format(
        Locale.ROOT, "from " + number + " to " + number, range.low(), range.high());
  }

  private Stream<String> rules() {
    List<String> rules = new ArrayList<>();
    for (Comparison comparison : parsed.comparisons()) {
      if (!isARange(comparison)) {
        rules.add(shown(comparison) + scopeOf(comparison.names()));
      }
    }
    for (RuleUse use : parsed.rules()) {
      Repeat rows = use.last().repeat;
      String scope = use.rule().isOnEachValue() ? forEach(rows) : over(rows);
      rules.add(use + (use.overAllTests() ? ", over all tests" : scope));
    }
    for (Condition condition : parsed.conditions()) {
      rules.add(
          condition.options().stream()
                  .map(option -> option.stream().map(this::shown).collect(joining(" and ")))
                  .collect(joining(", or "))
              + (condition.letterIndex().isPresent() ? ", for each letter c" : "")
              + scopeOf(condition.sides().flatMap(FormatDescription::runsOver).toList()));
    }
    return rules.stream();
  }

  /** An element with a row of its own is one value for each row around its list. */
  private static Stream<Name> runsOver(Expression side) {
    return side instanceof Expression.Element element && !element.rows().isEmpty()
        ? Stream.concat(
            Stream.of(requireNonNull(element.list(0).parent).position),
            element.indices().flatMap(Expression::names))
        : side.names();
  }

  /** Whether it only bounds one value or length by a number. */
  private static boolean isARange(Comparison rule) {
    List<Name> names = rule.names();
    return names.size() <= 1
        && names.stream()
            .allMatch(name -> rule.isPlainBoundOn(name) && name.kind != Name.Kind.TOTAL);
  }

  private String shown(Comparison rule) {
    return rule.map(
            part ->
                rule.isOnLetters() && part instanceof Expression.Constant code
                    ? said('"' + Character.toString(code.value().intValue()) + '"')
                    : shown(part))
        .toString();
  }

  /** Each index gets the letter of its depth, and a total says what it covers. */
  private Expression shown(Expression part) {
    if (part instanceof Expression.Element element) {
      Stream<String> indices = element.indices().map(index -> "[" + index.map(this::shown) + "]");
      return said(element.name() + indices.collect(joining()));
    }
    if (!(part instanceof Name name)) {
      return part;
    }
    return switch (name.kind) {
      case POSITION -> said(index(name.repeat));
      case LETTER -> said("c");
      case TOTAL -> said("(" + name + covered(parsed.totalNamed(name).orElseThrow()) + ")");
      default -> name;
    };
  }

  private String covered(Total total) {
    return total.isOfOneWord() || total.repeat().depth == 0
        ? ""
        : " over all " + rowsOf(total.repeat());
  }

  private static Expression said(String words) {
    return new Expression.Word(-1, words);
  }

  private static String index(Repeat repeat) {
    return INDEX_LETTERS.substring(repeat.depth - 1, repeat.depth);
  }

  private String rowsOf(Repeat repeat) {
    return repeat.count + (isTests(repeat) ? " tests" : isList(repeat) ? " elements" : " rows");
  }

  private String scopeOf(List<Name> names) {
    Name last = names.stream().max(Name.BY_DEPTH).orElse(parsed.whole().position);
    String pairs =
        names.stream()
            .filter(name -> !name.isInScope(last.repeat, last.choice))
            .filter(name -> name.kind != Name.Kind.POSITION)
            .map(name -> ", with every " + name)
            .collect(joining());
    return pairs + inChoice(last) + forEach(last.repeat);
  }

  private String over(Repeat repeat) {
    return repeat.parent == null ? "" : ", over all " + rowsOf(repeat) + forEach(repeat.parent);
  }

  private String forEach(Repeat repeat) {
    if (repeat.parent == null) {
      return "";
    }
    return (isTests(repeat)
            ? ", in each test " + index(repeat)
            : ", for each " + index(repeat) + " of the " + rowsOf(repeat))
        + forEach(repeat.parent);
  }
}
