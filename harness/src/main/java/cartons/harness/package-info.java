/**
 * What every step shares: a candidate takes an input and has an outcome. Of this module, only
 * {@code cartons.harness.contract} is meant for other projects.
 */
@NullMarked
package cartons.harness;

import org.jspecify.annotations.NullMarked;
