/** Released classes, which forward to {@code engine} and {@code milk}. */
@NullMarked
package cartons.harness.explain;

import org.jspecify.annotations.NullMarked;
