package org.procura.ui.studies.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.procura.model.study.Study;
import org.procura.ui.studies.StudyUi;

/** Binds text fields to a study. What cannot be read stays in its field, with a complaint. */
final class StudyFields {
  private final StudyDocument document;
  private final Runnable complaintsChanged;
  private final List<Runnable> refreshers = new ArrayList<>();
  private final Map<Text, String> complaints = new LinkedHashMap<>();
  private Text typing;
  private boolean filling;

  StudyFields(StudyDocument document, Runnable complaintsChanged) {
    this.document = document;
    this.complaintsChanged = complaintsChanged;
  }

  /** The writer throws an {@link IllegalArgumentException} for text that it cannot read. */
  Text text(
      Composite parent,
      String label,
      String whenEmpty,
      int style,
      Function<Study, String> reader,
      BiConsumer<Study, String> writer) {
    new Label(parent, SWT.NONE).setText(label);
    Text text = new Text(parent, SWT.BORDER | style);
    text.setMessage(whenEmpty);
    StudyUi.stretched().applyTo(text);
    text.addListener(
        SWT.Modify,
        event -> {
          if (!filling) {
            commit(text, label, writer);
          }
        });
    refreshers.add(
        () -> {
          String now = Objects.toString(reader.apply(document.study()), "");
          if (text != typing
              && (typing == null || !complaints.containsKey(text))
              && !now.equals(text.getText())) {
            complaints.remove(text);
            filling = true;
            text.setText(now);
            filling = false;
          }
        });
    return text;
  }

  void refresh() {
    refreshers.forEach(Runnable::run);
  }

  Optional<String> complaint() {
    return complaints.values().stream().findFirst();
  }

  private void commit(Text text, String label, BiConsumer<Study, String> writer) {
    typing = text;
    try {
      document.edit(text, study -> writer.accept(study, text.getText()));
      complaints.remove(text);
    } catch (IllegalArgumentException e) {
      complaints.put(text, label + ": " + e.getMessage());
    } finally {
      typing = null;
    }
    complaintsChanged.run();
  }
}
