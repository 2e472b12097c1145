/**
 * The language that describes an input. {@code Format} is the way in, and each package below is one
 * phase. Nothing here starts a process.
 */
@NullMarked
package cartons.format;

import org.jspecify.annotations.NullMarked;
