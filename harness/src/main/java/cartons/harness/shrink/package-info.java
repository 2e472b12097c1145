/** Reduces a failing input: small passes make proposals, and one filter decides which are run. */
@NullMarked
package cartons.harness.shrink;

import org.jspecify.annotations.NullMarked;
