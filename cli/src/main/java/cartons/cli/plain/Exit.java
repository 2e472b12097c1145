package cartons.cli.plain;

/** The exit codes. */
public final class Exit {
  public static final int OK = 0;
  public static final int REJECTED = 1;
  public static final int MALFORMED = 2;
  public static final int TROUBLE = 3;
  public static final int KATTIS_ACCEPTED = 42;
  static final int KATTIS_REJECTED = 43;

  private Exit() {}
}
