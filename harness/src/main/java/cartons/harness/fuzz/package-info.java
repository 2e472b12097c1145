/** Hunts for the first case on which a candidate fails. */
@NullMarked
package cartons.harness.fuzz;

import org.jspecify.annotations.NullMarked;
