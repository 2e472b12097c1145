/** Correct solvers, each built on a different idea. The counting solver is the fast one. */
@NullMarked
package cartons.solver;

import org.jspecify.annotations.NullMarked;
