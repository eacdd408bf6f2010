package org.procura.git.compare;

/** Whose version settles a conflict. */
public enum Side {
  OURS,
  THEIRS;

  <T> T pick(T ours, T theirs) {
    return this == OURS ? ours : theirs;
  }
}
