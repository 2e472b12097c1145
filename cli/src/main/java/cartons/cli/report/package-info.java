/**
 * Turns results into text, JSON, XML and HTML. Whatever came from a user stays text. Not for other
 * projects.
 */
@NullMarked
package cartons.cli.report;

import org.jspecify.annotations.NullMarked;
