package org.procura.study;

/** No plan satisfies the case. The message names the settings that conflict. */
public final class InfeasibleException extends Exception {
  public InfeasibleException(String message) {
    super(message);
  }
}
