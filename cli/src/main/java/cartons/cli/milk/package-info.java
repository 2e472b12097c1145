/** What only 767D has to print and write: its days, its tests and its problem package. */
@NullMarked
package cartons.cli.milk;

import org.jspecify.annotations.NullMarked;
