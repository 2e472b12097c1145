/**
 * Seeded input families, each named for the mistake it exposes. A family, seed and size give the
 * same bytes on any JDK and in every release, so a family is never changed: add another instead.
 */
@NullMarked
package cartons.generator.family;

import org.jspecify.annotations.NullMarked;
