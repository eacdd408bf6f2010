package org.procura.model.edit;

import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.procura.model.Cases;
import org.procura.model.NamedElement;
import org.procura.model.ProcurementCase;

/** Makes up names and identifiers. */
public final class Names {
  private static final Pattern UNSAVABLE =
      Pattern.compile("[[\\p{Cntrl}\\p{Cs}\\uFFFE\\uFFFF]&&[^\\t\\n]]");
  private static final Pattern BREAKS = Pattern.compile("[\\t\\n]+");
  private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{1,8})");

  private Names() {}

  /** Text as a name: one line, with nothing that XML cannot hold. */
  public static String clean(String text) {
    return BREAKS.matcher(cleanText(text)).replaceAll(" ").strip();
  }

  /** Text as a description: it keeps its lines, and loses what XML cannot hold. */
  public static String cleanText(String text) {
    return UNSAVABLE.matcher(text).replaceAll("");
  }

  /** The wanted name, or the next one of its series that is free: "Offer 2", then "Offer 3". */
  public static String free(String wanted, Collection<String> taken) {
    Matcher numbered = NUMBERED.matcher(wanted);
    String stem = numbered.matches() ? numbered.group(1) : wanted + " ";
    int number = numbered.matches() ? Integer.parseInt(numbered.group(2)) : 1;
    int width = numbered.matches() ? numbered.group(2).length() : 1;
    String name = wanted;
    while (taken.contains(name)) {
      String digits = Integer.toString(++number);
      name = stem + "0".repeat(Math.max(0, width - digits.length())) + digits;
    }
    return name;
  }

  public static String free(String wanted, List<? extends NamedElement> siblings) {
    return free(wanted, siblings.stream().map(NamedElement::getName).collect(Collectors.toSet()));
  }

  /**
   * An identifier that depends only on the name and on those already taken, to which it is added.
   * Imports use these, so that the same tables give the same file.
   */
  public static String idFor(String name, Set<String> taken) {
    String stem = name.replaceAll("[^\\p{L}\\p{N}_.]+", "-").replaceAll("^[-.]+|-+$", "");
    String id = stem.isEmpty() ? "id" : stem;
    for (int n = 2; !taken.add(id); n++) {
      id = (stem.isEmpty() ? "id" : stem) + "_" + n;
    }
    return id;
  }

  /**
   * Gives a new element its name and an identifier with a random part, so that elements added on
   * two branches stay distinct in a merge.
   */
  public static <T extends NamedElement> T christen(T element, String name, ProcurementCase root) {

    String random = Integer.toString(ThreadLocalRandom.current().nextInt(1 << 21, 1 << 25), 36);
    element.setId(idFor(name + "-" + random, takenIds(root)));
    element.setName(name);
    return element;
  }

  /** The identifiers in use, as a set that {@link #idFor} may add to. */
  public static Set<String> takenIds(ProcurementCase root) {
    return Cases.all(root, NamedElement.class).stream()
        .map(NamedElement::getId)
        .collect(Collectors.toCollection(HashSet::new));
  }
}
