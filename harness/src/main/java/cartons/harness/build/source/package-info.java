/** Reads the user's files: which one is the program, its text, and what it needs. */
@NullMarked
package cartons.harness.build.source;

import org.jspecify.annotations.NullMarked;
