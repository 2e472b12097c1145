/** Slow, plain oracles that follow the statement and share no reasoning with the solvers. */
@NullMarked
package cartons.reference;

import org.jspecify.annotations.NullMarked;
