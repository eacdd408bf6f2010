package org.procura.model.provenance;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.procura.model.Cases;
import org.procura.model.ScenarioSet;
import org.procura.model.table.Quantity;
import org.procura.model.table.ScenarioTable;

/**
 * What a scenario set was drawn from, and which numbers came of it. It is kept as one text, such as
 * "demand:500:9f2c41aa07b3 numbers:51e0c6d2a4f8", so that a merge takes it whole. Any other numbers
 * in the set, however they got there, are the user's own and have no provenance.
 *
 * @param draws for demand and for the buy price, where a generator gave them
 * @param reduction the method that then reduced them, or nothing
 */
public record Provenance(Map<Quantity, Draw> draws, String reduction) {
  public static final Provenance NONE = new Provenance(Map.of(), "");

  private static final int DIGITS = 12;
  private static final String REDUCED = "reduced:";
  private static final Pattern DRAW = Pattern.compile("(\\w+):(\\d{1,9}):(\\p{XDigit}+)");

  /**
   * So many draws.
   *
   * @param generator a digest of the generator as it was
   */
  public record Draw(int count, String generator) {
    public Draw {
      generator = generator.substring(0, Math.min(DIGITS, generator.length()));
    }
  }

  /** The provenance of a set's present numbers. */
  public static Provenance of(ScenarioSet set) {
    if (!describes(set.getDrawnFrom(), Cases.table(set))) {
      return NONE;
    }
    Map<Quantity, Draw> draws = new EnumMap<>(Quantity.class);
    String reduction = "";
    for (String part : set.getDrawnFrom().split(" ")) {
      Matcher draw = DRAW.matcher(part);
      if (part.startsWith(REDUCED)) {
        reduction = part.substring(REDUCED.length());
      } else if (draw.matches()) {
        Cases.quantities(set.getKind()).stream()
            .filter(quantity -> quantity.column().equals(draw.group(1)))
            .forEach(
                quantity ->
                    draws.put(quantity, new Draw(Integer.parseInt(draw.group(2)), draw.group(3))));
      }
    }
    return new Provenance(draws, reduction);
  }

  /** Whether a set's text, which may be null, is about this table. */
  public static boolean describes(String drawnFrom, ScenarioTable table) {
    return drawnFrom != null && drawnFrom.endsWith(numbers(table));
  }

  /** Replaces a set's table in a way that is no edit of its numbers, as a new period is not. */
  public static void carryOver(ScenarioSet set, ScenarioTable table) {
    Provenance before = of(set);
    set.setTable(table);
    if (!before.draws().isEmpty()) {
      before.stamp(set);
    }
  }

  /** What still holds once a quantity has been changed by other means. */
  public Provenance without(Quantity changed) {
    Map<Quantity, Draw> rest = new HashMap<>(draws);
    rest.remove(changed);
    return new Provenance(rest, "");
  }

  /** Records this as the provenance of a set's present numbers, as far as its kind has them. */
  public void stamp(ScenarioSet set) {
    List<String> parts = new ArrayList<>();
    for (Quantity quantity : Cases.quantities(set.getKind())) {
      Draw draw = draws.get(quantity);
      if (draw != null) {
        parts.add(quantity.column() + ":" + draw.count() + ":" + draw.generator());
      }
    }
    if (parts.isEmpty()) {
      set.setDrawnFrom(null);
      return;
    }
    if (!reduction.isEmpty()) {
      parts.add(REDUCED + reduction);
    }
    parts.add(numbers(Cases.table(set)));
    set.setDrawnFrom(String.join(" ", parts));
  }

  private static String numbers(ScenarioTable table) {
    ScenarioTable bare = table.shapes().isEmpty() ? table : table.edit().shapes(List.of()).build();
    return "numbers:" + bare.digest().substring(0, DIGITS);
  }
}
