package cartons.harness.stress.evidence;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/**
 * What the user gave a hunt. A program that is missing has an empty name.
 *
 * @param generates whether inputs are made, beyond those that were given
 * @param hasLargest whether some of those are meant to be of the largest size
 */
@API(status = INTERNAL)
public record SetUp(
    String reference,
    String checker,
    String generator,
    double tolerance,
    boolean generates,
    boolean hasLargest) {}
