/** What is kept between builds, and the preprocessed text by which it is found again. */
@NullMarked
package cartons.harness.build.cache;

import org.jspecify.annotations.NullMarked;
