package cartons.format.parse;

import cartons.format.lex.Lexeme;
import cartons.format.lex.Statement;
import cartons.format.model.Comparison;
import cartons.format.model.Expression;
import cartons.format.model.InvalidTextException;
import cartons.format.model.Name;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Comparisons in a row, such as {@code 1 <= u, v <= n}: groups of members, with a link between each
 * two.
 */
record Chain(List<List<Member>> groups, List<Lexeme> links) {
  /** An expression or a tuple, with its words and signs, and the comma or link before it. */
  record Member(List<Expression> tuple, List<String> spelling, Lexeme before) {
    boolean isConstant() {
      return tuple.stream().allMatch(Expression::hasNoNames);
    }

    boolean repeatsOneOf(List<List<Member>> groups) {
      return groups.stream()
          .flatMap(List::stream)
          .anyMatch(
              other ->
                  !other.isConstant() && Collections.indexOfSubList(spelling, other.spelling) >= 0);
    }
  }

  private static final Set<String> OPERATORS = Set.of("<", "<=", ">", ">=", "=", "!=");

  static Chain read(Statement text, RuleScope scope) throws InvalidTextException {
    List<List<Member>> groups = new ArrayList<>(List.of(group(text, scope, 0)));
    List<Lexeme> links = new ArrayList<>();
    while (OPERATORS.stream().anyMatch(text.peek()::is)) {
      links.add(text.next());
      groups.add(group(text, scope, links.size()));
    }
    if (links.isEmpty()) {
      Lexeme found = text.peek();
      throw found.error(
          "expected a comparison, found " + found + "; write a whole one, as in x = 1 or x = 2");
    }
    return new Chain(groups, links);
  }

  /** A comma between two names may join them. Any other starts a new rule. */
  private static List<Member> group(Statement text, RuleScope scope, int linksBefore)
      throws InvalidTextException {
    List<Member> group = new ArrayList<>();
    boolean joins;
    do {
      boolean bars = text.peek().is("|");
      boolean named = isNameAhead(text, 0) && (bars || !text.peek(1).is("("));
      int start = text.taken();
      Lexeme before = text.peek(start == 0 ? 0 : -1);
      group.add(new Member(tuple(text, scope), text.since(start), before));
      joins =
          linksBefore == 0
              || (named
                  && isNameAhead(text, 1)
                  && !text.peek(2).is("(")
                  && (linksBefore < 2 || bars == text.peek(1).is("|")));
    } while (joins && text.take(","));
    return group;
  }

  private static boolean isNameAhead(Statement text, int ahead) {
    return text.peek(text.peek(ahead).is("|") ? ahead + 1 : ahead).isName();
  }

  private static List<Expression> tuple(Statement text, RuleScope scope)
      throws InvalidTextException {
    boolean isTuple = false;
    for (int ahead = 1, depth = 1;
        text.peek().is("(") && depth > 0 && !text.peek(ahead).equals(text.peek(ahead + 1));
        ahead++) {
      depth += text.peek(ahead).is("(") ? 1 : text.peek(ahead).is(")") ? -1 : 0;
      isTuple |= depth == 1 && text.peek(ahead).is(",");
    }
    List<Expression> tuple = new ArrayList<>();
    isTuple = isTuple && text.take("(");
    do {
      tuple.add(
          text.peek().isQuoted()
              ? new Expression.Word(scope.format.word(text.peek()), text.next().toString())
              : new ExpressionParser(text, scope).sum());
    } while (isTuple && text.take(","));
    if (isTuple) {
      text.expect(")");
    }
    return tuple;
  }

  List<Expression> members() {
    return groups.stream().flatMap(List::stream).flatMap(member -> member.tuple.stream()).toList();
  }

  /**
   * Cuts it at each comma that starts a new rule, as the second does in {@code 1 <= u, v <= n, u !=
   * v}.
   *
   * @param eagerly whether to cut also where a list is possible, but less likely
   */
  List<Chain> rules(boolean eagerly) {
    List<Chain> rules = new ArrayList<>();
    Chain rest = this;
    for (int at = 1; at < rest.links.size(); at++) {
      List<Member> group = rest.groups.get(at);
      if (group.size() > 1
          && (rest.cannotList(at) || (eagerly && (!rules.isEmpty() || rest.seldomLists(at))))) {
        int cut = rest.firstOfNextRule(at);
        List<List<Member>> head = new ArrayList<>(rest.groups.subList(0, at));
        head.add(group.subList(0, cut));
        List<List<Member>> tail = new ArrayList<>(rest.groups.subList(at, rest.groups.size()));
        tail.set(0, group.subList(cut, group.size()));
        rules.add(new Chain(head, rest.links.subList(0, at)));
        rest = new Chain(tail, rest.links.subList(at, rest.links.size()));
        at = 0;
      }
    }
    rules.add(rest);
    return rules;
  }

  /** A list stands between two links of one direction, in a chain that says nothing twice. */
  private boolean cannotList(int at) {
    char direction = links.get(at).text().charAt(0);
    return "<>".indexOf(direction) < 0
        || links.get(at - 1).text().charAt(0) != direction
        || groups.get(at + 1).get(0).repeatsOneOf(groups.subList(1, at))
        || groups.get(at).stream()
            .skip(1)
            .anyMatch(member -> member.repeatsOneOf(groups.subList(0, at)));
  }

  /**
   * As in {@code 1 <= l <= r <= n, x <= 10}, {@code $k <= n$, $m <= 9$}, {@code 1 <= u <= n, v <=
   * n} and {@code a <= b, c <= d}.
   */
  private boolean seldomLists(int at) {
    List<Member> group = groups.get(at);
    return (at > 2 && !group.get(0).spelling.equals(group.get(1).spelling))
        || group.stream().anyMatch(Chain::followsSpan)
        || (at > 1 && groups.get(at + 1).get(0).repeatsOneOf(List.of(group)))
        || comparesLikePairs(at);
  }

  /**
   * Whether names alone form two pairs that lie alike in the lines. Those of {@code l <= x, y <= r}
   * do not, after {@code l r x y}.
   */
  private boolean comparesLikePairs(int at) {
    List<Integer> ids = new ArrayList<>();
    for (Member member : groups.subList(at - 1, at + 2).stream().flatMap(List::stream).toList()) {
      Expression first = member.tuple.get(0);
      if (!((first instanceof Expression.Element one ? one.name() : first) instanceof Name name)) {
        return false;
      }
      ids.add(name.id);
    }
    return ids.size() == 4 && ids.get(1) - ids.get(0) == ids.get(3) - ids.get(2);
  }

  private int firstOfNextRule(int at) {
    List<Member> group = groups.get(at);
    return IntStream.range(1, group.size())
        .filter(i -> followsSpan(group.get(i)) || group.get(i).repeatsOneOf(groups.subList(0, at)))
        .findFirst()
        .orElse(at == 1 ? group.size() - 1 : 1);
  }

  private static boolean followsSpan(Member member) {
    return member.before.kind() == Lexeme.Kind.COMMA_AFTER_TEX;
  }

  /** The comma of {@code a <= b, c <= d}, which may make a list or start a rule. */
  Optional<Lexeme> doubtfulComma() {
    boolean doubtful =
        groups.stream().map(List::size).toList().equals(List.of(1, 2, 1))
            && !cannotList(1)
            && !followsSpan(groups.get(1).get(1))
            && groups.stream().flatMap(List::stream).noneMatch(Member::isConstant);
    return doubtful ? Optional.of(groups.get(1).get(1).before) : Optional.empty();
  }

  /**
   * One comparison of a chain. It is {@code implied} if it joins members that are not neighbours.
   */
  record Link(Comparison comparison, boolean implied) {}

  /**
   * Besides its links, a chain says that its ends are in order, even where a list between is empty.
   */
  List<Link> comparisons() {
    List<Link> all = new ArrayList<>();
    List<Member> last = groups.get(links.size());
    // Each member of a = b = 0 is compared with the constant, as the members may be far apart.
    boolean pinned =
        last.get(0).isConstant()
            && links.stream().allMatch(link -> link.is("="))
            && groups.get(0).get(0).tuple.get(0) instanceof Expression.Element;
    for (int from = 0; from < links.size(); from++) {
      Lexeme link = links.get(from);
      String direction = link.text().substring(0, 1);
      for (int to = from + 1;
          to <= links.size()
              && (to == from + 1
                  || ("<>".contains(direction) && links.get(to - 1).text().startsWith(direction)));
          to++) {
        String operator = to == from + 1 ? link.text() : direction + "=";
        for (Member left : groups.get(from)) {
          for (Member right : pinned ? last : groups.get(to)) {
            all.add(new Link(comparison(left, operator, right, link), to > from + 1));
          }
        }
      }
    }
    return all;
  }

  private static Comparison comparison(Member left, String operator, Member right, Lexeme place) {
    return operator.startsWith(">")
        ? new Comparison(right.tuple, operator.replace('>', '<'), left.tuple, place.place())
        : new Comparison(left.tuple, operator, right.tuple, place.place());
  }
}
