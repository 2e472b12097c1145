/** A verdict on any problem, as text or JSON. Whatever came from a user stays text. */
@NullMarked
package cartons.cli.report;

import org.jspecify.annotations.NullMarked;
