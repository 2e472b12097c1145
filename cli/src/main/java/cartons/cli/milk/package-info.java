/** What only 767D has to print and write: its days, its chart and its problem package. */
@NullMarked
package cartons.cli.milk;

import org.jspecify.annotations.NullMarked;
