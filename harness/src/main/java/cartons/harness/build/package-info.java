/** Turns a source file into an executable. Only this package knows how a language is built. */
@NullMarked
package cartons.harness.build;

import org.jspecify.annotations.NullMarked;
