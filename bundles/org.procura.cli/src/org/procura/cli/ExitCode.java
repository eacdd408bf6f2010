package org.procura.cli;

/** The exit codes that scripts depend on. */
final class ExitCode {
  static final int OK = 0;
  static final int FAILED = 1;
  static final int BAD_INPUT = 2;
  static final int STOPPED_EARLY = 3;

  private ExitCode() {}
}
