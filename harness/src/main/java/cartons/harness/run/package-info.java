/**
 * Runs an executable on an input, within bounds, to bytes, an ending and usage. It knows no
 * language and no problem.
 */
@NullMarked
package cartons.harness.run;

import org.jspecify.annotations.NullMarked;
