/** Released classes, which forward to {@code engine} and {@code milk}. */
@NullMarked
package cartons.harness.fuzz;

import org.jspecify.annotations.NullMarked;
