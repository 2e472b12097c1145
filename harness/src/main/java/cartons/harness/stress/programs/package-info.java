/**
 * The user's validators, reference, checker and generator. Each class calls one of them, and
 * returns what its ending means.
 */
@NullMarked
package cartons.harness.stress.programs;

import org.jspecify.annotations.NullMarked;
