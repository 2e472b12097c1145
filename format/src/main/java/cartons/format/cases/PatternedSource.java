package cartons.format.cases;

import cartons.format.cases.ValuePattern.Index;
import cartons.format.model.Name;
import cartons.format.model.Repeat;
import cartons.format.number.HeldRange;
import cartons.format.walk.CurrentValues;
import cartons.format.walk.ValueSource;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lays a {@link ValuePattern} over drawn values. A row that failed is drawn again without it. */
final class PatternedSource implements ValueSource {
  private static final Index ONLY = new Index(0, 1);

  private final ValueSource drawn;
  private final ValuePattern pattern;
  private final Map<Repeat, Index> rows = new HashMap<>();
  private ValuePattern active;

  static ValueSource over(ValueSource drawn, ValuePattern pattern) {
    return pattern.equals(ValuePattern.NONE) ? drawn : new PatternedSource(drawn, pattern);
  }

  private PatternedSource(ValueSource drawn, ValuePattern pattern) {
    this.drawn = drawn;
    this.pattern = pattern;
    active = pattern;
  }

  @Override
  public boolean sharesTotals() {
    return drawn.sharesTotals();
  }

  @Override
  public void enter(Repeat repeat, int count) {
    rows.put(repeat, new Index(0, count));
    drawn.enter(repeat, count);
  }

  @Override
  public int row(Repeat repeat, int index, int attempt) {
    Index own = new Index(index, at(repeat).count());
    rows.put(repeat, own);
    active = attempt == 0 ? pattern : ValuePattern.NONE;
    int choice = drawn.row(repeat, index, attempt);
    return repeat.isChoice() ? active.choice(own, repeat.alternatives, choice) : choice;
  }

  @Override
  public long number(Name name, HeldRange range, CurrentValues known) {
    return active.number(
        name, range, at(name.repeat.parent), at(name.repeat), drawn.number(name, range, known));
  }

  @Override
  public String word(Name name, int length) {
    return active.word(name, at(name.repeat), drawn.word(name, length));
  }

  private Index at(@Nullable Repeat repeat) {
    return rows.getOrDefault(repeat, ONLY);
  }
}
