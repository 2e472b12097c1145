/** 767D as the engine sees it: its cases, its shrink passes, and its known mistakes. */
@NullMarked
package cartons.harness.milk;

import org.jspecify.annotations.NullMarked;
