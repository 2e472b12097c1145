/** Judges an answer from the input alone: no solver and no jury answer. */
@NullMarked
package cartons.checker;

import org.jspecify.annotations.NullMarked;
