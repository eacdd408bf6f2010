package org.procura.sirius.diagram;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.procura.model.io.LayoutFiles;
import org.procura.sirius.bridge.Features;
import org.procura.sirius.bridge.Sirius;

/** The notes and texts that a user adds to a diagram, as lines of its layout file. */
final class Notes {
  private static final String ID = "note";
  private static final String LINK = "link";
  private static final String ATTACHMENT = "NoteAttachment";

  /** GMF's types, by the word that starts their line. */
  private static final Map<String, String> TYPES = Map.of("note", "Note", "label", "Text");

  private Notes() {}

  /** Gives each note a name of its own, which a pasted one lacks too. */
  static void identify(EObject notation) {
    Set<String> seen = new HashSet<>();
    for (EObject note : all(notation)) {
      if (NotationViews.note(note, ID) == null || !seen.add(NotationViews.note(note, ID))) {
        NotationViews.note(note, ID, UUID.randomUUID().toString().substring(0, 8));
      }
    }
  }

  /** Names notes that never had a name, in the same way each time. */
  static void number(EObject notation) {
    List<EObject> notes = all(notation);
    notes.forEach(note -> NotationViews.note(note, ID, Integer.toString(notes.indexOf(note) + 1)));
  }

  static void capture(EObject notation, Map<String, String> lines) {
    for (EObject note : all(notation)) {
      String id = NotationViews.note(note, ID);
      TYPES.forEach(
          (word, type) -> {
            if (type.equals(Features.value(note, "type"))) {
              lines.put(word + " " + id, NotationViews.geometry(note));
            }
          });
      lines.put(
          LayoutFiles.TEXT + " " + id, LayoutFiles.escape(Features.text(note, "description")));
    }
    Map<EObject, String> keys = keys(notation);
    for (EObject edge : attachments(notation)) {
      String from = keys.get(Features.one(edge, "source"));
      String to = keys.get(Features.one(edge, "target"));
      if (from != null && to != null) {
        lines.put(LINK + " " + from + ">" + to, "");
      }
    }
  }

  /** Replaces the notes, unless they are these already. A text whose place was lost still shows. */
  static void apply(EObject notation, Map<String, String> lines) {
    Map<String, String> shown = new HashMap<>();
    capture(notation, shown);
    Map<String, String> wanted = new HashMap<>(lines);
    wanted
        .keySet()
        .removeIf(key -> !key.matches("(note|label|" + LayoutFiles.TEXT + "|" + LINK + ") .*"));
    if (shown.equals(wanted)) {
      return;
    }
    Class<?> service = Sirius.gmfType("diagram.core.services.ViewService");
    Object hint =
        Sirius.constant("diagram.ui.provider.DiagramUIPlugin", "DIAGRAM_PREFERENCES_HINT");
    Stream.concat(attachments(notation).stream(), all(notation).stream())
        .toList()
        .forEach(
            view -> Sirius.call(Sirius.gmfType("diagram.core.util.ViewUtil"), "destroy", view));
    for (String id : following(LayoutFiles.TEXT, lines)) {
      String word = lines.containsKey("label " + id) ? "label" : "note";
      EObject note = (EObject) Sirius.call(service, "createNode", notation, TYPES.get(word), hint);
      NotationViews.note(note, ID, id);
      Features.set(
          note, "description", LayoutFiles.unescape(lines.get(LayoutFiles.TEXT + " " + id)));
      NotationViews.setGeometry(note, lines.getOrDefault(word + " " + id, "0 0 -1 -1"));
    }
    Map<String, EObject> nodes = new HashMap<>();
    keys(notation).forEach((node, key) -> nodes.put(key, node));
    for (String link : following(LINK, lines)) {
      List<EObject> ends =
          Stream.of(link.split(">")).map(nodes::get).filter(Objects::nonNull).toList();
      if (ends.size() == 2) {
        Sirius.call(service, "createEdge", ends.get(0), ends.get(1), ATTACHMENT, hint);
      }
    }
  }

  private static List<String> following(String word, Map<String, String> lines) {
    return lines.keySet().stream()
        .filter(key -> key.startsWith(word + " "))
        .map(key -> key.substring(word.length() + 1))
        .toList();
  }

  private static Map<EObject, String> keys(EObject notation) {
    Map<EObject, String> keys = new HashMap<>();
    NotationViews.boxes(notation).forEach(node -> keys.put(node, NotationViews.key(node)));
    all(notation).forEach(note -> keys.put(note, "@note:" + NotationViews.note(note, ID)));
    return keys;
  }

  private static List<EObject> all(EObject notation) {
    return Features.many(notation, "children").stream()
        .filter(node -> TYPES.containsValue(Features.text(node, "type")))
        .toList();
  }

  private static List<EObject> attachments(EObject notation) {
    return Features.many(notation, "edges").stream()
        .filter(edge -> ATTACHMENT.equals(Features.value(edge, "type")))
        .toList();
  }
}
