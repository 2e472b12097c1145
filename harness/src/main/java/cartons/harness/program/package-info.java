/**
 * Compiles outside programs and runs them under limits. They run with the user's rights: this is no
 * sandbox.
 */
@NullMarked
package cartons.harness.program;

import org.jspecify.annotations.NullMarked;
