/** The rules on the paths and cycles of a graph. */
@NullMarked
package cartons.format.rule.graph;

import org.jspecify.annotations.NullMarked;
