/** What {@code judge} learnt of solutions to 767D, as text, JSON, JUnit XML and a page. */
@NullMarked
package cartons.cli.judge;

import org.jspecify.annotations.NullMarked;
