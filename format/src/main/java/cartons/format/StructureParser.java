package cartons.format;

import static java.util.stream.Collectors.joining;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Reads a rule such as {@code distinct(a)} or {@code tree(n, u, v)}. */
final class StructureParser {
  private StructureParser() {}

  static boolean comesNext(Statement text) {
    return text.peek(1).is("(")
        && Stream.of(Structure.Kind.values())
            .anyMatch(kind -> text.peek().is(kind.name().toLowerCase(Locale.ROOT)));
  }

  static void read(Statement text, RuleParser scope, Description into) throws InvalidTextException {
    Lexeme call = text.next();
    Structure.Kind kind = Structure.Kind.valueOf(call.text().toUpperCase(Locale.ROOT));
    boolean spans = kind == Structure.Kind.TREE || kind == Structure.Kind.CONNECTED;
    text.expect("(");
    Expression vertices =
        spans
            ? ExpressionParser.requireNumber(call, new ExpressionParser(text, scope).sum())
            : Expression.of(0);
    List<Name> names = new ArrayList<>();
    while ((names.isEmpty() && !spans) || text.take(",")) {
      names.add(scope.name(ExpressionParser.spelling(text)));
    }
    text.expect(")");
    if (Stream.concat(names.stream(), vertices.names()).anyMatch(scope::isAbsent)) {
      return;
    }
    String spelling =
        call
            + "("
            + (spans ? vertices + ", " : "")
            + names.stream().map(Name::toString).collect(joining(", "))
            + ")";
    Structure made =
        new Structure(
            kind,
            vertices,
            new ArrayList<>(),
            new Lexeme(call.kind(), spelling, call.line(), call.column()));
    requireFit(made, names, call);
    if (made.isGraph() || kind == Structure.Kind.DISTINCT) {
      add(made, names, into);
    } else {
      for (Name name : names) {
        add(
            new Structure(
                kind,
                vertices,
                new ArrayList<>(),
                new Lexeme(call.kind(), call + "(" + name + ")", call.line(), call.column())),
            List.of(name),
            into);
      }
    }
  }

  private static void requireFit(Structure made, List<Name> names, Lexeme call)
      throws InvalidTextException {
    if (made.isGraph() && names.size() != 2) {
      throw call.error(
          call
              + " takes "
              + (made.spans() ? "the number of vertices, and " : "")
              + "the two ends of an edge");
    }
    boolean whole = made.isGraph() || made.kind() == Structure.Kind.PERMUTATION;
    for (Name name : names) {
      if (name.id < 0
          || (whole && (name.isWord() || name.decimals() > 0))
          || Collections.frequency(names, name) > 1) {
        throw call.error(
            call
                + " takes different names"
                + (whole ? " of whole numbers" : "")
                + " from the lines");
      }
    }
    requireInScope(made, names, call);
  }

  private static void requireInScope(Structure made, List<Name> names, Lexeme call)
      throws InvalidTextException {
    Repeat edges = RuleParser.last(call, names).repeat;
    if (made.isGraph() && names.stream().anyMatch(end -> end.repeat.depth != edges.depth)) {
      throw call.error("the two ends of an edge must be in one row, or in lists of one length");
    }
    if (made.vertices().decimals() > 0
        || made.vertices()
            .names()
            .anyMatch(name -> name.id < 0 || !name.isKnownAt(edges.position))) {
      throw call.error("the number of vertices must be a whole number that comes before the edges");
    }
    made.vertices().names().forEach(edges::borrow);
  }

  private static void add(Structure made, List<Name> names, Description into)
      throws InvalidTextException {
    Name last = RuleParser.last(made.place(), names);
    Repeat repeat = last.repeat;
    if (repeat.parent == null
        && made.kind() == Structure.Kind.DISTINCT) { // One tuple cannot repeat.
      for (int i = 0; i < names.size(); i++) {
        for (Name other : names.subList(0, i)) {
          into.rules.add(new Comparison(List.of(other), "!=", List.of(names.get(i)), made.place()));
        }
      }
      return;
    }
    Structure structure =
        repeat.structures.stream()
            .filter(each -> each.toString().equals(made.toString()))
            .findFirst()
            .orElse(null);
    if (structure == null) {
      structure = made;
      repeat.structures.add(made);
    }
    if (structure.tuples().stream().noneMatch(each -> each.last.equals(last))) {
      Structure.Tuple tuple = new Structure.Tuple(structure, names, last);
      structure.tuples().add(tuple);
      names.forEach(name -> name.tuples.add(tuple));
    }
    if (made.kind() == Structure.Kind.PERMUTATION) {
      into.rules.add(Comparison.atMost(Expression.of(1), last, made.place()));
      into.rules.add(Comparison.atMost(last, repeat.count, made.place()));
    }
  }
}
