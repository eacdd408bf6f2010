package org.procura.sirius.diagram;

/** The mappings of procura.odesign whose nodes cannot be told by their element alone. */
public final class Mappings {
  public static final String CARD = "Card";
  public static final String FLOW = "Flow";
  public static final String GROUP = "Group";
  public static final String FOLDED = "Folded";
  public static final String STATISTICS = "Statistics";

  private Mappings() {}
}
