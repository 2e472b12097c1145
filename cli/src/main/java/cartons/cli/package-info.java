/** The command line. The commands are public; the classes are not. */
@NullMarked
package cartons.cli;

import org.jspecify.annotations.NullMarked;
