package org.procura.base;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** Spells enum constants as the command line does: TWO_STAGE is two-stage. */
public final class Keywords {
  private Keywords() {}

  public static String of(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  public static <E extends Enum<E>> E parse(String kind, String word, List<E> constants) {
    for (E constant : constants) {
      if (of(constant).equalsIgnoreCase(word)) {
        return constant;
      }
    }
    String choices = constants.stream().map(Keywords::of).collect(Collectors.joining(", "));
    throw new Refusal("Unknown " + kind + " '" + word + "'. Choose one of " + choices + ".");
  }
}
