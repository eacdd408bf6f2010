package org.procura.model.io;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.procura.base.files.AtomicFiles;
import org.procura.model.Cases;
import org.procura.model.Limits;
import org.procura.model.ProcurementCase;

/**
 * The names by which a case file refers to the files beside it, handled without loading the case.
 */
public final class CaseMentions {
  private static final String ATTRIBUTE = "file";
  private static final Pattern MENTION =
      Pattern.compile("\\s" + ATTRIBUTE + "\\s*=\\s*[\"']([^\"']+)[\"']");

  private CaseMentions() {}

  /** The plain names that a case file mentions; none if there is no such file to read. */
  public static Set<String> of(Path caseFile) throws IOException {
    Set<String> names = new LinkedHashSet<>();
    if (Files.isRegularFile(caseFile)
        && Files.isReadable(caseFile)
        && Files.size(caseFile) <= Limits.CASE_FILE_BYTES) {
      MENTION
          .matcher(text(caseFile))
          .results()
          .map(match -> match.group(1))
          .filter(CaseMentions::canName)
          .forEach(names::add);
    }
    return names;
  }

  /** Whether a case can refer to a file of this name. */
  public static boolean canName(String name) {
    return AtomicFiles.isPlainName(name);
  }

  /** A case file's content with some names replaced, and all else as it is. */
  public static byte[] renamed(Path caseFile, Map<String, String> names) throws IOException {
    return MENTION
        .matcher(text(caseFile))
        .replaceAll(
            match -> {
              String name = match.group(1);
              String before = match.group().substring(0, match.start(1) - match.start());
              String quote = match.group().substring(match.end(1) - match.start());
              return Matcher.quoteReplacement(before + names.getOrDefault(name, name) + quote);
            })
        .getBytes(StandardCharsets.UTF_8);
  }

  /**
   * What a file is called once its case has another name. One that was named by a digest loses it.
   */
  public static String nameAfter(String name, Path oldCase, Path newCase) {
    String old = prefix(oldCase);
    if (old.equals(prefix(newCase))) {
      return name;
    }
    String rest =
        name.startsWith(old)
            ? name.substring(old.length())
            : name.replaceFirst("^(scenarios|demand|prices)-\\p{XDigit}{6}", "$1");
    return canName(prefix(newCase) + rest) ? prefix(newCase) + rest : name;
  }

  /**
   * Has an open case use the names that its file has now, after that was renamed with its files.
   */
  public static void follow(ProcurementCase root, Path caseFile) throws IOException {
    follow(root, LoneFile.CASE.read(caseFile, caseFile.toString()));
  }

  /** Has an open case use the names of a version that was read from its file. */
  public static void follow(ProcurementCase root, ProcurementCase saved) {
    Map<String, Object> names = new HashMap<>();
    holders(saved).forEach(each -> names.put(key(each), each.eGet(attribute(each))));
    holders(root).stream()
        .filter(each -> names.containsKey(key(each)))
        .forEach(each -> set(each, names.get(key(each))));
  }

  /** Has the next save name all files anew, as befits a case that is saved under another name. */
  public static void forget(ProcurementCase root) {
    holders(root).forEach(each -> set(each, null));
  }

  /** As much of a case's name as a plain name can hold, on any file system, and a dash. */
  public static String prefix(Path caseFile) {
    String stem =
        Normalizer.normalize(CaseFiles.stem(caseFile), Normalizer.Form.NFC)
            .replaceAll("[^\\p{L}\\p{N}_ .()-]+", "_")
            .replaceFirst("^[ .()-]+", "")
            .replaceFirst("^(.{50}).+", "$1");
    return stem.isEmpty() ? "" : stem + "-";
  }

  private static List<EObject> holders(ProcurementCase root) {
    return Cases.all(root, EObject.class).stream().filter(each -> attribute(each) != null).toList();
  }

  private static String key(EObject element) {
    return element.eResource().getURIFragment(element);
  }

  private static EStructuralFeature attribute(EObject element) {
    return element.eClass().getEStructuralFeature(ATTRIBUTE);
  }

  /** Where numbers are stored is no edit, so this reaches no listener and no undo stack. */
  private static void set(EObject element, Object name) {
    element.eSetDeliver(false);
    element.eSet(attribute(element), name);
    element.eSetDeliver(true);
  }

  private static String text(Path caseFile) throws IOException {
    return new String(Files.readAllBytes(caseFile), StandardCharsets.UTF_8);
  }
}
