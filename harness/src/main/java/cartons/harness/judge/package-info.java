/** Runs a list of tests on a list of candidates. */
@NullMarked
package cartons.harness.judge;

import org.jspecify.annotations.NullMarked;
