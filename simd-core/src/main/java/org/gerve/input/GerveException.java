package org.gerve.input;

/** A refusal of the data, the settings or a file. The message names the cause and the remedy. */
public final class GerveException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** A refusal with a one-line message. */
  public GerveException(String message) {
    super(message);
  }

  /** A refusal with a one-line message and the failure behind it. */
  public GerveException(String message, Throwable cause) {
    super(message, cause);
  }
}
