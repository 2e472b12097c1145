package cartons.format.draw;

import cartons.format.number.SeededRandom;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

/** Draws the edges of a graph, each as two vertices from 0 in the halves of a long. */
final class GraphDrawer {
  enum GraphShape {
    RANDOM("random edges"),
    PATH("a path"),
    STAR("a star"),
    BINARY("a binary tree"),
    CATERPILLAR("a caterpillar"),
    DEEP("a deep tree");

    final String description;

    GraphShape(String description) {
      this.description = description;
    }
  }

  private GraphDrawer() {}

  /** The first n - 1 edges, before any shuffle, make a tree of the shape if one is wanted. */
  static long[] draw(
      GraphShape shape,
      int vertices,
      int count,
      boolean spanning,
      boolean simple,
      SeededRandom random) {
    long[] edges = new long[count];
    int made = 0;
    for (int vertex = 1; spanning && vertex < vertices && made < count; vertex++) {
      edges[made++] = edge(parent(shape, vertex, vertices, random), vertex);
    }
    if (made < count) {
      fill(edges, made, vertices, simple, random);
    }
    return disguised(edges, vertices, random);
  }

  private static void fill(
      long[] edges, int first, int vertices, boolean simple, SeededRandom random) {
    int made = first;
    int count = edges.length;
    Set<Long> taken = new HashSet<>();
    LongStream.of(edges).limit(simple ? made : 0).forEach(taken::add);
    boolean dense = simple && (long) vertices * vertices < 8L * count;
    long[] pairs = dense ? allPairs(vertices) : new long[0];
    random.shuffle(pairs);
    for (int next = 0; made < count && (!dense || next < pairs.length); next++) {
      long edge = dense ? pairs[next] : edge(random.below(vertices), random.below(vertices));
      if (!simple || (first(edge) != second(edge) && taken.add(edge))) {
        edges[made++] = edge;
      }
    }
  }

  /** Mostly in another order, and with other numbers for the vertices. */
  private static long[] disguised(long[] edges, int vertices, SeededRandom random) {
    if (random.percent(70)) {
      random.shuffle(edges);
    }
    if (random.percent(70) && vertices <= 4L * edges.length + 100) {
      long[] labels = LongStream.range(0, vertices).toArray();
      random.shuffle(labels);
      Arrays.setAll(edges, i -> labels[first(edges[i])] << 32 | labels[second(edges[i])]);
    }
    return edges;
  }

  private static long[] allPairs(int vertices) {
    return IntStream.range(0, vertices)
        .boxed()
        .flatMapToLong(a -> IntStream.range(a + 1, vertices).mapToLong(b -> edge(a, b)))
        .toArray();
  }

  static int parent(GraphShape shape, int vertex, int vertices, SeededRandom random) {
    return switch (shape) {
      case RANDOM -> random.below(vertex);
      case PATH -> vertex - 1;
      case STAR -> 0;
      case BINARY -> (vertex - 1) / 2;
      case CATERPILLAR -> 2 * vertex <= vertices ? vertex - 1 : random.below(vertices / 2 + 1);
      case DEEP -> vertex - 1 - random.below(Math.min(vertex, 3));
    };
  }

  private static long edge(int a, int b) {
    return (long) Math.min(a, b) << 32 | Math.max(a, b);
  }

  static int first(long edge) {
    return (int) (edge >>> 32);
  }

  static int second(long edge) {
    return (int) edge;
  }
}
