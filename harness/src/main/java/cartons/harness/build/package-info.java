/**
 * Turns a source file into an executable. Only this package has the steps that build a language.
 */
@NullMarked
package cartons.harness.build;

import org.jspecify.annotations.NullMarked;
