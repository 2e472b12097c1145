/** Measurements: JMH for the code inside the JVM, interleaved runs for whole processes. */
@NullMarked
package cartons.bench;

import org.jspecify.annotations.NullMarked;
