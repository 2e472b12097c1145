/** Solvers that are wrong on purpose, each in one realistic way, to prove that the tests bite. */
@NullMarked
package cartons.harness.wrong;

import org.jspecify.annotations.NullMarked;
