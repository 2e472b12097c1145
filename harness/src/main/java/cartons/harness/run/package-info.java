/** Runs an executable on an input, within bounds, to an outcome. It knows no language. */
@NullMarked
package cartons.harness.run;

import org.jspecify.annotations.NullMarked;
