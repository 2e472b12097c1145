/** A format once it is parsed: its lines, names, comparisons and rules. All of it is immutable. */
@NullMarked
package cartons.format.model;

import org.jspecify.annotations.NullMarked;
