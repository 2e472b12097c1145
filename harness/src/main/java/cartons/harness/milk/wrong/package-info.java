/** Solvers of 767D with one mistake each, and how to tell that a program shares it. */
@NullMarked
package cartons.harness.milk.wrong;

import org.jspecify.annotations.NullMarked;
