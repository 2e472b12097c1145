/**
 * Goes through the described lines, takes each value from a {@code ValueSource} and holds it to the
 * rules. Reading, drawing and editing are three sources, so all that is made is legal by the same
 * test that reads it.
 */
@NullMarked
package cartons.format.walk;

import org.jspecify.annotations.NullMarked;
