/** The inputs of a hunt. No release pins these, so this is the place for new ways of drawing. */
@NullMarked
package cartons.format.cases;

import org.jspecify.annotations.NullMarked;
