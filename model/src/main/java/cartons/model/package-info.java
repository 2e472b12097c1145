/** The problem's data, its text format and the solver interface. Needs only the JDK. */
@NullMarked
package cartons.model;

import org.jspecify.annotations.NullMarked;
