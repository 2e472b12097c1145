/**
 * Hunts for a failure, shrinks it and explains it, for any {@code Problem}. It knows no language.
 */
@NullMarked
package cartons.harness.engine;

import org.jspecify.annotations.NullMarked;
