/** Rewrites the Constraints and Input sections of a statement as a plain format, text to text. */
@NullMarked
package cartons.format.paste;

import org.jspecify.annotations.NullMarked;
