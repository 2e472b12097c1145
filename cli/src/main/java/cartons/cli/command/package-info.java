/** One class for each command, which parses, calls and prints. */
@NullMarked
package cartons.cli.command;

import org.jspecify.annotations.NullMarked;
