package org.procura.ui.scenarios.history;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;
import org.procura.history.options.HistoryOptions.Kind;
import org.procura.history.options.LayoutAnswers;
import org.procura.history.options.LayoutKeys;
import org.procura.sheets.Row;
import org.procura.ui.Ui;

/** What the user answered for each layout of file, kept in the workspace for next month's. */
final class RememberedChoices {
  private RememberedChoices() {}

  /** The texts of the fields by their labels; empty for a layout that has not been met. */
  static Map<String, String> recall(Kind kind, List<Row> top) {
    return LayoutAnswers.recall(
            top,
            key -> {
              Map<String, String> texts = new HashMap<>();
              try {
                if (layouts(kind).nodeExists(key)) {
                  Preferences node = layouts(kind).node(key);
                  Stream.of(node.keys()).forEach(label -> texts.put(label, node.get(label, "")));
                }
              } catch (BackingStoreException e) {
                Ui.log(e);
              }
              return texts;
            })
        .texts();
  }

  /** Replaces what was kept for this layout. No texts at all forget it. */
  static void remember(Kind kind, List<Row> top, Integer headerRow, Map<String, String> texts) {
    try {
      for (String key : LayoutKeys.of(top).keySet()) {
        if (layouts(kind).nodeExists(key)) {
          layouts(kind).node(key).removeNode();
        }
      }
      LayoutKeys.chosen(top, headerRow)
          .filter(key -> !texts.isEmpty())
          .map(layouts(kind)::node)
          .ifPresent(node -> texts.forEach(node::put));
      layouts(kind).flush();
    } catch (BackingStoreException e) {
      Ui.log(e);
    }
  }

  private static Preferences layouts(Kind kind) {
    return InstanceScope.INSTANCE
        .getNode(LayoutAnswers.BUNDLE)
        .node(LayoutAnswers.NODE)
        .node(kind.name());
  }
}
