/** The machine around the harness: temporary files, tools on the PATH, and a clean exit. */
@NullMarked
package cartons.harness.system;

import org.jspecify.annotations.NullMarked;
