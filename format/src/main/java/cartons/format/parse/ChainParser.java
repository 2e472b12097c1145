package cartons.format.parse;

import cartons.format.lex.Lexeme;
import cartons.format.lex.Statement;
import cartons.format.model.Expression;
import cartons.format.model.InvalidTextException;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** Reads comparisons in a row. */
record ChainParser(Statement text, RuleScope scope) {
  private static final Set<String> OPERATORS = Set.of("<", "<=", ">", ">=", "=", "!=");

  Chain chain() throws InvalidTextException {
    List<List<Chain.Member>> groups = new ArrayList<>(List.of(group(0)));
    List<Lexeme> links = new ArrayList<>();
    while (OPERATORS.stream().anyMatch(text.peek()::is)) {
      links.add(text.next());
      groups.add(group(links.size()));
    }
    if (links.isEmpty()) {
      throw text.peek()
          .error(
              "expected a comparison, found "
                  + text.peek()
                  + "; write a whole one, as in x = 1 or x = 2");
    }
    return new Chain(groups, links);
  }

  /** A comma between two names may join them. Any other starts a new rule. */
  private List<Chain.Member> group(int linksBefore) throws InvalidTextException {
    List<Chain.Member> group = new ArrayList<>();
    boolean joins;
    do {
      boolean bars = text.peek().is("|");
      boolean named = isNameAhead(0) && (bars || !text.peek(1).is("("));
      int start = text.taken();
      Lexeme before = text.peek(start == 0 ? 0 : -1);
      group.add(new Chain.Member(tuple(), text.since(start), before));
      joins =
          linksBefore == 0
              || (named
                  && isNameAhead(1)
                  && !text.peek(2).is("(")
                  && (linksBefore < 2 || bars == text.peek(1).is("|")));
    } while (joins && text.take(","));
    return group;
  }

  private boolean isNameAhead(int ahead) {
    return text.peek(text.peek(ahead).is("|") ? ahead + 1 : ahead).kind() == Lexeme.Kind.NAME;
  }

  private List<Expression> tuple() throws InvalidTextException {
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
          text.peek().kind() == Lexeme.Kind.QUOTED
              ? new Expression.Word(scope.format.word(text.peek()), text.next().toString())
              : new ExpressionParser(text, scope).sum());
    } while (isTuple && text.take(","));
    if (isTuple) {
      text.expect(")");
    }
    return tuple;
  }
}
