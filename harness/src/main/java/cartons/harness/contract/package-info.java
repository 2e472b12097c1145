/** A ready-made JUnit 5 test for any solver, in this project or another. */
@NullMarked
package cartons.harness.contract;

import org.jspecify.annotations.NullMarked;
