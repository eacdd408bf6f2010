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
import org.procura.base.Refusal;
import org.procura.model.study.Study;
import org.procura.ui.session.Draft;
import org.procura.ui.session.Drafts;
import org.procura.ui.studies.StudyUi;

/** Binds text fields to a study. What cannot be read stays in its field, with a complaint. */
final class StudyFields {
  private final StudyDocument document;
  private final Runnable complaintsChanged;
  private final List<Runnable> refreshers = new ArrayList<>();
  private final Map<Text, String> complaints = new LinkedHashMap<>();
  private final Drafts drafts;
  private Text typing;
  private boolean filling;

  StudyFields(StudyDocument document, Drafts drafts, Runnable complaintsChanged) {
    this.drafts = drafts;
    this.document = document;
    this.complaintsChanged = complaintsChanged;
  }

  /** The writer throws a {@link Refusal} for text that it cannot read. */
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
    Runnable fill =
        () -> {
          String now = Objects.toString(reader.apply(document.study()), "");
          if (text != typing && !complaints.containsKey(text) && !now.equals(text.getText())) {
            filling = true;
            text.setText(now);
            filling = false;
          }
        };
    refreshers.add(fill);
    Draft draft = new Unreadable(text, fill);
    drafts.add(text, draft);
    text.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            draft.discard();
          }
        });
    return text;
  }

  /** Commits what was typed, before the fields show something else. False if they must stay. */
  boolean commit() {
    return drafts.commit();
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
    } catch (Refusal e) {
      complaints.put(text, label + ": " + e.getMessage());
    } finally {
      typing = null;
    }
    complaintsChanged.run();
    drafts.changed();
  }

  /** A field commits each key, so only text that cannot be read is ever left in it. */
  private final class Unreadable implements Draft {
    private final Text text;
    private final Runnable fill;

    Unreadable(Text text, Runnable fill) {
      this.text = text;
      this.fill = fill;
    }

    @Override
    public boolean isOpen() {
      return complaints.containsKey(text);
    }

    @Override
    public Optional<String> commit() {
      return Optional.ofNullable(complaints.get(text));
    }

    @Override
    public void discard() {
      complaints.remove(text);
      fill.run();
      complaintsChanged.run();
      drafts.changed();
    }

    @Override
    public void resume() {
      text.setFocus();
    }
  }
}
