package org.procura.solving.run;

/** No plan satisfies the case. The message names the settings that conflict. */
public final class InfeasibleException extends Exception {
  public InfeasibleException(String message) {
    super(message);
  }
}
