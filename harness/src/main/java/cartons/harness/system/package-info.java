/** The machine around the harness: temporary files, tools, the sandbox, and a clean exit. */
@NullMarked
package cartons.harness.system;

import org.jspecify.annotations.NullMarked;
