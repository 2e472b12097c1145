/** Runs a list of tests of 767D on a list of candidates. */
@NullMarked
package cartons.harness.judge;

import org.jspecify.annotations.NullMarked;
