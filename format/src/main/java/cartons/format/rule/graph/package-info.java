/** The rules on the edges of a graph. */
@NullMarked
package cartons.format.rule.graph;

import org.jspecify.annotations.NullMarked;
