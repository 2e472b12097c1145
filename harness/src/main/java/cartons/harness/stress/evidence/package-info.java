/**
 * What a hunt of {@code stress} saw, and whether that earns a pass. The user wrote the reference,
 * the checker and the generator in a hurry, and any of them may be the thing that is wrong.
 */
@NullMarked
package cartons.harness.stress.evidence;

import org.jspecify.annotations.NullMarked;
