/** Asks the user's programs whether an input is legal, what its answer is, and about an output. */
@NullMarked
package cartons.harness.stress.examine;

import org.jspecify.annotations.NullMarked;
