/** Reduces a failing input: small passes propose sketches, and one gate decides which are run. */
@NullMarked
package cartons.harness.shrink;

import org.jspecify.annotations.NullMarked;
