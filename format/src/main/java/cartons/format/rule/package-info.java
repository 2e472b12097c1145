/**
 * The rules that are written as calls, such as {@code distinct(a)}: one class for each, listed in
 * {@code Rules}.
 */
@NullMarked
package cartons.format.rule;

import org.jspecify.annotations.NullMarked;
