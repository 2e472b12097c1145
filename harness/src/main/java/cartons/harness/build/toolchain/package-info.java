/** The table of languages; finding their compilers, and reading what those say. */
@NullMarked
package cartons.harness.build.toolchain;

import org.jspecify.annotations.NullMarked;
