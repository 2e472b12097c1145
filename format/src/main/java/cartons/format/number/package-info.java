/**
 * Exact intervals, ranges of held values, seeded draws and a compact table of keys. Nothing here
 * knows of a format.
 */
@NullMarked
package cartons.format.number;

import org.jspecify.annotations.NullMarked;
