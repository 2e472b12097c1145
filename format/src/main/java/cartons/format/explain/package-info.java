/** Says in plain words how a format was read. */
@NullMarked
package cartons.format.explain;

import org.jspecify.annotations.NullMarked;
