package cartons.harness.run;

import cartons.harness.Outcome;
import cartons.harness.ReleasedForward;

/**
 * How one run went within its {@link Bounds}.
 *
 * @param stderr the end of what it wrote there, unescaped
 * @param crowded whether other runs were beside it for much of its time
 */
@ReleasedForward
public record Run(Outcome outcome, String stderr, boolean crowded) {}
