package cartons.format.rule.graph;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** The edges of a graph by vertex. Its vertices are those that some edge has, numbered from 0. */
final class Adjacency {
  /** The number in the input of each vertex. */
  final long[] labels;

  /** Each vertex's first edge and each edge's next, plus one; 0 for none. */
  private final int[] firstEdge;

  private final int[] nextEdge;
  private final int[] head;

  Adjacency(long[] from, long[] to, boolean directed) {
    long[] ends = LongStream.concat(LongStream.of(from), LongStream.of(to)).sorted().toArray();
    labels =
        IntStream.range(0, ends.length)
            .filter(i -> i == 0 || ends[i] != ends[i - 1])
            .mapToLong(i -> ends[i])
            .toArray();
    firstEdge = new int[labels.length];
    nextEdge = new int[(directed ? 1 : 2) * from.length];
    head = new int[nextEdge.length];
    for (int edge = 0; edge < head.length; edge++) {
      int tail = vertex(edge < from.length ? from[edge] : to[edge - from.length]);
      head[edge] = vertex(edge < from.length ? to[edge] : from[edge - from.length]);
      nextEdge[edge] = firstEdge[tail];
      firstEdge[tail] = edge + 1;
    }
  }

  /** Negative if no edge has it. */
  int vertex(long label) {
    return Arrays.binarySearch(labels, label);
  }

  /**
   * The vertices that can be reached from those given, in the order of a search in breadth from
   * each in turn.
   */
  int[] reachedFrom(IntStream starts) {
    int[] waiting = new int[labels.length];
    Arrays.fill(waiting, 1);
    return search(starts, waiting);
  }

  boolean isAcyclic() {
    int[] waiting = new int[labels.length];
    IntStream.of(head).forEach(vertex -> waiting[vertex]++);
    int[] sources =
        IntStream.range(0, labels.length).filter(vertex -> waiting[vertex] == 0).toArray();
    IntStream.of(sources).forEach(vertex -> waiting[vertex] = 1);
    return search(IntStream.of(sources), waiting).length == labels.length;
  }

  /** A vertex is visited once it has been met as often as it is waiting for. */
  private int[] search(IntStream starts, int[] waiting) {
    int[] order = new int[labels.length];
    int found = 0;
    int done = 0;
    for (int start : starts.toArray()) {
      if (--waiting[start] == 0) {
        order[found++] = start;
      }
      while (done < found) {
        for (int edge = firstEdge[order[done++]]; edge > 0; edge = nextEdge[edge - 1]) {
          if (--waiting[head[edge - 1]] == 0) {
            order[found++] = head[edge - 1];
          }
        }
      }
    }
    return Arrays.copyOf(order, found);
  }
}
