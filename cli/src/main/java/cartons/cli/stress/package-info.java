/** The options and the wording that only {@code stress} has. */
@NullMarked
package cartons.cli.stress;

import org.jspecify.annotations.NullMarked;
