/**
 * Any problem, as the engine's second {@code Problem}. Each subpackage is one step, which uses only
 * those before it: input, programs, evidence, examine, schedule and review. This one joins them,
 * and proposes simpler inputs.
 */
@NullMarked
package cartons.harness.stress;

import org.jspecify.annotations.NullMarked;
