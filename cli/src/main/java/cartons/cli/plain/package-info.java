/**
 * What {@code solve}, {@code check} and {@code validate} do, with no library, lambda or regular
 * expression on the usual path: each would cost more to start than the work takes. An exported
 * package's validators run this code too. Not for use by other projects.
 */
@NullMarked
package cartons.cli.plain;

import org.jspecify.annotations.NullMarked;
