/** Changes a legal input into another, and proposes simpler ones. */
@NullMarked
package cartons.format.edit;

import org.jspecify.annotations.NullMarked;
