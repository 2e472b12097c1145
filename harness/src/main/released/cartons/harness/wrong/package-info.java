/** Released classes, which forward to {@code engine} and {@code milk}. */
@NullMarked
package cartons.harness.wrong;

import org.jspecify.annotations.NullMarked;
