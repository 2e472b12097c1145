/**
 * Draws the input that a format and a seed name. Its bytes are pinned for good, so nothing here may
 * draw differently. New ways of drawing go in {@code hunt}.
 */
@NullMarked
package cartons.format.draw;

import org.jspecify.annotations.NullMarked;
