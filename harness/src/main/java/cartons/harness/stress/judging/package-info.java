/**
 * Runs the user's validators, reference, checker and generator, to learn whether an input is legal
 * and an output right.
 */
@NullMarked
package cartons.harness.stress.judging;

import org.jspecify.annotations.NullMarked;
