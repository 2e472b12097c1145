/** JMH benchmarks of the code inside the JVM, with their growth fit and chart. */
@NullMarked
package cartons.bench;

import org.jspecify.annotations.NullMarked;
