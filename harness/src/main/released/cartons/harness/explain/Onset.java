package cartons.harness.explain;

import cartons.generator.family.Recipe;
import cartons.generator.family.Size;
import cartons.harness.Outcome;
import java.util.List;

/** The size at which a failure starts, and the sizes just below it that were seen to pass. */
public record Onset(Recipe failing, Outcome outcome, List<Size> passing) {}
