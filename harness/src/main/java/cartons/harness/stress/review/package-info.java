/** Looks for a fault of the set-up behind a failure, before the solution is accused of it. */
@NullMarked
package cartons.harness.stress.review;

import org.jspecify.annotations.NullMarked;
