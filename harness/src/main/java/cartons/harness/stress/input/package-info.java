/** An input of any problem, as a value. Nothing here starts a process. */
@NullMarked
package cartons.harness.stress.input;

import org.jspecify.annotations.NullMarked;
