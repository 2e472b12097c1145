/** Turns the text of a format into a {@code ParsedFormat}, by recursive descent. */
@NullMarked
package cartons.format.parse;

import org.jspecify.annotations.NullMarked;
