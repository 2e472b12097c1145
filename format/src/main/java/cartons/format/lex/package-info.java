/** Splits the text of a format into statements of words and signs, each in one plain spelling. */
@NullMarked
package cartons.format.lex;

import org.jspecify.annotations.NullMarked;
