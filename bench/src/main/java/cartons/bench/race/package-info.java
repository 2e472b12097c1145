/** Races of whole processes, in interleaved rounds. */
@NullMarked
package cartons.bench.race;

import org.jspecify.annotations.NullMarked;
