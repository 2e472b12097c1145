/** What the commands share: their streams, their targets, and the telling of a failure. */
@NullMarked
package cartons.cli.shared;

import org.jspecify.annotations.NullMarked;
