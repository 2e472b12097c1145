package cartons.harness.stress.evidence;

import static org.apiguardian.api.API.Status.INTERNAL;

import org.apiguardian.api.API;

/** The set-up could not have shown a failure, or is itself at fault. */
@API(status = INTERNAL)
public final class NoVerdictException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Finding finding;

  NoVerdictException(Finding finding) {
    super(finding.text());
    this.finding = finding;
  }

  public Finding finding() {
    return finding;
  }
}
