/** Says what lies behind a failure, as far as it was seen: the mistake, the line, the growth. */
@NullMarked
package cartons.harness.explain;

import org.jspecify.annotations.NullMarked;
