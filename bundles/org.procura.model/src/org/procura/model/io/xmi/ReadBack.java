package org.procura.model.io.xmi;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.InputException;
import org.procura.model.Labels;

/** The rule that nothing is saved which would not open again as it is now. */
public final class ReadBack {
  private ReadBack() {}

  /** The words for a save that breaks the rule. */
  public static InputException refusal(Object file, String cause) {
    return new InputException(
        file
            + " is not saved, because it would not open again as it is now: "
            + cause
            + ". No file was changed.");
  }

  /** Writes a resource into memory, and reads that with the reader that would open the file. */
  static byte[] checked(ProcuraResource resource) throws IOException {
    String name = resource.shownName();
    ProcuraResource back = resource.blank();
    byte[] content;
    try {
      content = resource.unchecked();
      back.load(new ByteArrayInputStream(content), null);
    } catch (IOException | RuntimeException e) {
      String cause =
          InputException.explain(e)
              .replaceFirst("^\\Q" + back.shownName() + "\\E(, line \\d+)?: ", "");
      throw refusal(name, unwritable(resource.getContents().get(0)).orElse(cause));
    }
    Optional<Difference> lost =
        Difference.first(resource.getContents().get(0), back.getContents().get(0));
    if (lost.isPresent()) {
      throw refusal(name, place(lost.get()) + " would change");
    }
    return content;
  }

  /** Finds a value that no file can hold, since the parser's complaint names no element. */
  public static Optional<String> unwritable(EObject root) {
    for (var all = EcoreUtil.<EObject>getAllContents(List.of(root), false); all.hasNext(); ) {
      EObject element = all.next();
      for (EAttribute attribute : element.eClass().getEAllAttributes()) {
        Optional<String> fault = fault(Difference.values(element, attribute));
        if (fault.isPresent()) {
          return fault.map(words -> place(new Difference(element, attribute)) + words);
        }
      }
    }
    return Optional.empty();
  }

  private static Optional<String> fault(List<?> values) {
    for (Object value : values) {
      if (value instanceof Double number && !Double.isFinite(number)) {
        return Optional.of(" is not a finite number");
      } else if (value instanceof String text) {
        for (int c : text.codePoints().toArray()) {
          if (c < ' ' && "\t\n\r".indexOf(c) < 0
              || Character.getType(c) == Character.SURROGATE
              || c == 0xFFFE
              || c == 0xFFFF) {
            return Optional.of(
                String.format(Locale.ROOT, " has the invisible character U+%04X; type it anew", c));
          }
        }
      }
    }
    return Optional.empty();
  }

  private static String place(Difference at) {
    return "the " + Labels.words(at.feature().getName()) + " of " + Labels.place(at.element());
  }
}
