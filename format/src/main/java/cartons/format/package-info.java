/**
 * The language that describes an input. A {@code Walk} goes through the described lines, takes each
 * value from a {@code Source} and holds it to the rules. Reading, generating and editing are three
 * sources, so all that is made is legal by the same test that reads it. Nothing here starts a
 * process.
 */
@NullMarked
package cartons.format;

import org.jspecify.annotations.NullMarked;
