/** Joins building and running into a candidate, and holds it fairly to its limits. */
@NullMarked
package cartons.harness.program;

import org.jspecify.annotations.NullMarked;
