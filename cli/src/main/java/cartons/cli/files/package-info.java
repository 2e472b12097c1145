/**
 * Writes files so that none of the user's is lost and none is left half done. Not for other
 * projects.
 */
@NullMarked
package cartons.cli.files;

import org.jspecify.annotations.NullMarked;
