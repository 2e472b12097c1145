/**
 * Works out what each name can be, and turns a {@code ParsedFormat} into a {@code BoundedFormat}.
 */
@NullMarked
package cartons.format.bounds;

import org.jspecify.annotations.NullMarked;
