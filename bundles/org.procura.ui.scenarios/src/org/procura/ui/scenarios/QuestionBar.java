package org.procura.ui.scenarios;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.ReadingDecision;
import org.procura.sheets.ReadingNotes;
import org.procura.ui.Ui;

/**
 * Asks about each assumption of a reader that could change the result, with a button for each
 * answer.
 */
public final class QuestionBar {
  private final Composite area;
  private final Predicate<Ambiguity.Topic> answerable;
  private final BiConsumer<Ambiguity.Topic, String> answer;

  /** It takes no room until it has a question. */
  public QuestionBar(
      Composite parent,
      int span,
      Predicate<Ambiguity.Topic> answerable,
      BiConsumer<Ambiguity.Topic, String> answer) {
    this.answerable = answerable;
    this.answer = answer;
    area = new Composite(parent, SWT.BORDER);
    GridDataFactory.fillDefaults().span(span, 1).grab(true, false).applyTo(area);
    GridLayoutFactory.swtDefaults().numColumns(4).spacing(8, 4).applyTo(area);
    Ui.show(area, false);
  }

  /**
   * Asks one question for each topic, and returns the warnings that are left to be shown as text.
   */
  public List<String> ask(ReadingNotes notes) {
    Stream.of(area.getChildren()).forEach(Control::dispose);
    Set<Ambiguity.Topic> asked = EnumSet.noneOf(Ambiguity.Topic.class);
    List<String> others = new ArrayList<>();
    for (ReadingDecision doubted : notes.doubts()) {
      if (!doubted.doubt().kept().isEmpty()
          && answerable.test(doubted.topic())
          && asked.add(doubted.topic())) {
        add(doubted);
      } else {
        others.add(doubted.warning());
      }
    }
    others.addAll(notes.remarks());
    Ui.show(area, isAsking());
    area.getParent().layout(true, true);
    return others;
  }

  public void clear() {
    ask(new ReadingNotes());
  }

  public boolean isAsking() {
    return area.getChildren().length > 0;
  }

  private void add(ReadingDecision doubted) {
    new Label(area, SWT.NONE).setImage(Dialog.getImage(Dialog.DLG_IMG_MESSAGE_WARNING));
    Label question = new Label(area, SWT.WRAP);
    question.setText(
        Ui.literal("Is it right that " + doubted.taken() + "? " + doubted.doubt().effect() + "."));
    GridDataFactory.fillDefaults()
        .grab(true, false)
        .align(SWT.FILL, SWT.CENTER)
        .hint(400, SWT.DEFAULT)
        .applyTo(question);
    button("Yes", doubted.topic(), doubted.doubt().kept());
    button("No", doubted.topic(), doubted.doubt().other());
  }

  private void button(String word, Ambiguity.Topic topic, String text) {
    Button button = new Button(area, SWT.PUSH);
    button.setText(Ui.literal(word + ", " + text));
    button.setVisible(!text.isEmpty());
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).applyTo(button);
    button.addListener(SWT.Selection, event -> answer.accept(topic, text));
  }
}
