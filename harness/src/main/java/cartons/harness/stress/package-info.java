/**
 * Any problem, as the engine's second {@code Problem}: which cases a hunt runs, and how a failing
 * one is shrunk.
 */
@NullMarked
package cartons.harness.stress;

import org.jspecify.annotations.NullMarked;
