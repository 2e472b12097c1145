/**
 * Any problem, as the engine's second {@code Problem}. Its cases come from a format or a generator,
 * and a {@code Jury} of the user's own programs says which are legal and what their answers are.
 */
@NullMarked
package cartons.harness.stress;

import org.jspecify.annotations.NullMarked;
