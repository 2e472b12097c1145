/** One legal input: its text and its values, how large it is, and which of two is simpler. */
@NullMarked
package cartons.format.input;

import org.jspecify.annotations.NullMarked;
