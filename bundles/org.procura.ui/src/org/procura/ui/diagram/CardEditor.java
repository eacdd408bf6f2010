package org.procura.ui.diagram;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.procura.base.Refusal;
import org.procura.model.Labels;
import org.procura.model.NamedElement;
import org.procura.model.edit.ElementEdits;
import org.procura.model.edit.GroupEdits;
import org.procura.model.edit.Names;
import org.procura.model.edit.TypedTerm;
import org.procura.model.money.MoneyFormat;
import org.procura.report.Ink;
import org.procura.report.flow.Face;
import org.procura.report.flow.Picture;
import org.procura.report.flow.Rect;
import org.procura.ui.Colours;
import org.procura.ui.ExpectedUnit;
import org.procura.ui.LocaleNumbers;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.Draft;

/**
 * A text field over a name, a price or a size. Enter or a click elsewhere takes the text, and
 * Escape drops it. Text that is refused stays, with the reason under it.
 */
final class CardEditor implements Draft {
  private static final int HINT_WIDTH = 340;

  /**
   * What is being typed over.
   *
   * @param command the name of the edit, for Undo
   * @param place where it is in a picture, for as long as it is there
   * @param reader gives the change that a text stands for, or throws a {@link Refusal}
   * @param term null for a name
   */
  private record Subject(
      String command,
      String text,
      Function<Picture, Optional<Rect>> place,
      Function<String, Runnable> reader,
      TypedTerm term) {}

  private final PictureCanvas canvas;
  private final CaseSession session;
  private final Subject subject;
  private final Text text;
  private final CLabel hint;
  private boolean closed;

  private CardEditor(PictureCanvas canvas, CaseSession session, Subject subject) {
    this.canvas = canvas;
    this.session = session;
    this.subject = subject;
    text = new Text(canvas, SWT.BORDER | (subject.term() == null ? SWT.LEFT : SWT.RIGHT));
    text.setText(subject.text());
    hint = new CLabel(canvas, SWT.NONE);
    hint.setMargins(6, 3, 6, 3);
    hint.setFont(PicturePainter.font(Face.SMALL));
    explain();
    text.selectAll();
    text.setFocus();
    text.addListener(
        SWT.Modify,
        event -> {
          explain();
          session.drafts().changed();
        });
    text.addListener(SWT.FocusOut, event -> commit());
    text.addListener(SWT.Traverse, this::traverse);
    canvas.whenMoved(text, this::place);
    session.drafts().add(text, this);
  }

  static void rename(PictureCanvas canvas, CaseSession session, NamedElement element) {
    open(
        canvas,
        session,
        new Subject(
            "Rename",
            Labels.name(element),
            picture -> picture.nodeOf(element).map(Picture.Node::title),
            name -> named(name, () -> ElementEdits.rename(element, name)),
            null));
  }

  static void renameGroup(PictureCanvas canvas, CaseSession session, String group) {
    open(
        canvas,
        session,
        new Subject(
            "Rename Group",
            group,
            picture -> Optional.ofNullable(picture.groups().get(group)).map(Picture.Frame::title),
            name -> named(name, () -> GroupEdits.rename(session.root(), group, name)),
            null));
  }

  /** Does nothing for a term that has no field. */
  static void edit(PictureCanvas canvas, CaseSession session, TypedTerm term) {
    if (session.drafts().commit() && canvas.picture().entryOf(term).isPresent()) {
      ExpectedUnit unit = new ExpectedUnit(term.dimension(), MoneyFormat.of(session.root()));
      session.select(term.source());
      open(
          canvas,
          session,
          new Subject(
              "Set " + term.label(),
              term.text(),
              picture -> picture.entryOf(term).map(Picture.Entry::bounds),
              typed -> term.read(typed, number -> unit.read(number, LocaleNumbers.current())),
              term));
    }
  }

  private static void open(PictureCanvas canvas, CaseSession session, Subject subject) {
    if (session.drafts().commit()) {
      subject
          .place()
          .apply(canvas.picture())
          .ifPresent(
              place -> {
                canvas.scrollTo(place.grow(8));
                new CardEditor(canvas, session, subject).place();
              });
    }
  }

  private static Runnable named(String name, Runnable change) {
    if (Names.clean(name).isEmpty()) {
      throw new Refusal("A name is needed.");
    }
    return change;
  }

  @Override
  public boolean isOpen() {
    return !closed && !text.isDisposed() && !text.getText().equals(subject.text());
  }

  @Override
  public Optional<String> commit() {
    if (!isOpen()) {
      discard();
      return Optional.empty();
    }
    try {
      Runnable change = subject.reader().apply(text.getText());
      discard();
      session.edit(subject.command(), change);
      return Optional.empty();
    } catch (Refusal e) {
      String why = e.getMessage().replaceFirst("\\.?$", ".");
      say(why + " Correct it, or press Esc.", Ink.ERROR, Ink.ERROR_TINT);
      TypedTerm term = subject.term();
      return Optional.of(
          term == null ? why : term.label() + " of " + Labels.name(term.source()) + ": " + why);
    }
  }

  @Override
  public void discard() {
    if (!closed && !text.isDisposed()) {
      closed = true;
      if (text.isFocusControl()) {
        canvas.forceFocus();
      }
      text.setVisible(false);
      hint.dispose();
      Ui.later(text::dispose);
    }
  }

  @Override
  public void resume() {
    text.setFocus();
  }

  private void traverse(Event event) {
    int key = event.detail;
    boolean tab = key == SWT.TRAVERSE_TAB_NEXT || key == SWT.TRAVERSE_TAB_PREVIOUS;
    if (key == SWT.TRAVERSE_ESCAPE) {
      discard();
    } else if (key != SWT.TRAVERSE_RETURN && !tab) {
      return;
    } else if (commit().isEmpty() && tab) {
      next(key == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
    }
    event.detail = SWT.TRAVERSE_NONE;
    event.doit = true;
  }

  /** Goes on through the prices and sizes, as through the cells of a sheet. */
  private void next(int step) {
    List<TypedTerm> terms = canvas.picture().entries().stream().map(Picture.Entry::term).toList();
    int own = subject.term() == null ? -1 : terms.indexOf(subject.term());
    if (own >= 0 && own + step >= 0 && own + step < terms.size()) {
      edit(canvas, session, terms.get(own + step));
    }
  }

  private void explain() {
    say(subject.term() == null ? "" : subject.term().hint(), Ink.PAPER, Ink.TEXT);
  }

  private void say(String words, Ink ink, Ink back) {
    hint.setText(
        Ui.literal(String.join("\n", canvas.lettering().wrap(words, Face.SMALL, HINT_WIDTH))));
    Colours.paint(hint, ink, back);
    hint.setVisible(!words.isEmpty());
    place();
  }

  /** Keeps to its field as the picture scrolls or changes, and ends with it. */
  private void place() {
    Optional<Rect> field = subject.place().apply(canvas.picture());
    if (closed || field.isEmpty()) {
      discard();
      return;
    }
    Rectangle at = canvas.onScreen(field.get());
    Rectangle area = canvas.getClientArea();
    int height = text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
    int top = at.y + (at.height - height) / 2;
    int left = subject.term() == null ? at.x - 4 : at.x - 1;
    text.setBounds(left, top, Math.max(subject.term() == null ? 150 : 0, at.width + 2), height);
    Point size = hint.computeSize(SWT.DEFAULT, SWT.DEFAULT);
    hint.setBounds(
        Math.max(0, Math.min(left, area.width - size.x)),
        top + height + size.y + 2 > area.height ? top - size.y - 2 : top + height + 2,
        size.x,
        size.y);
  }
}
