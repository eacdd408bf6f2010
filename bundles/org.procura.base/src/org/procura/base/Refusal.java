package org.procura.base;

/**
 * A value that the user gave cannot be used, and the message says why in their words. Any other
 * {@link IllegalArgumentException} is a fault of Procura's.
 */
public final class Refusal extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  public Refusal(String message) {
    super(message);
  }

  public Refusal(String message, Throwable cause) {
    super(message, cause);
  }
}
