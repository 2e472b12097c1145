/** Reads the text of an input, strictly or as people save it. */
@NullMarked
package cartons.format.read;

import org.jspecify.annotations.NullMarked;
