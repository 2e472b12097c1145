/** Which inputs a hunt runs, and in what order. Nothing here asks whether one is legal. */
@NullMarked
package cartons.harness.stress.schedule;

import org.jspecify.annotations.NullMarked;
