package cartons.format.cases;

import cartons.format.model.Name;
import cartons.format.number.HeldRange;

/** Draws walls in a grid of letters, and the highest value in a matrix of the lowest. */
enum GridPattern implements ValuePattern {
  CHECKERBOARD,
  /** Stripes with a gap at alternate ends. */
  SNAKE,
  /** Rings, each of which leads into the next. */
  SPIRAL;

  private boolean isWall(Index row, Index column) {
    int y = row.nth();
    int x = column.nth();
    int ring = Math.min(Math.min(y, row.count() - 1 - y), Math.min(x, column.count() - 1 - x));
    return switch (this) {
      case CHECKERBOARD -> (y + x) % 2 == 1;
      case SNAKE -> y % 2 == 1 && x != (y % 4 == 1 ? column.count() - 1 : 0);
      case SPIRAL -> (ring % 2 == 1) != (x == ring && y == ring + 1);
    };
  }

  @Override
  public long number(Name name, HeldRange range, Index outer, Index own, long drawn) {
    if (!name.isValue() || name.repeat.depth < 2 || outer.count() == 1) {
      return drawn;
    }
    return isWall(outer, own) ? range.high() : range.low();
  }

  @Override
  public String word(Name name, Index own, String drawn) {
    String alphabet = name.type.alphabet();
    if (alphabet.length() < 2) {
      return drawn;
    }
    char open = alphabet.contains(".") ? '.' : alphabet.charAt(0);
    char wall =
        alphabet.contains(".") && alphabet.contains("#")
            ? '#'
            : alphabet.replace(String.valueOf(open), "").charAt(0);
    char[] letters = new char[drawn.length()];
    for (int x = 0; x < letters.length; x++) {
      letters[x] = isWall(own, new Index(x, letters.length)) ? wall : open;
    }
    return new String(letters);
  }
}
