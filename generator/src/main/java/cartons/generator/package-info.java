/** Where test inputs come from: the curated suite, every small instance, and random cases. */
@NullMarked
package cartons.generator;

import org.jspecify.annotations.NullMarked;
