package org.procura.ui.diagram;

import java.time.LocalDate;
import java.util.Objects;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.procura.base.Refusal;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.ui.LocaleDays;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/** Shows the date of a case above its diagram, and asks for another on a click. */
public final class DateTool {
  private static final String TITLE = "Date of the Case";

  private DateTool() {}

  public static void create(Composite parent, CaseSession session) {
    Action action = Ui.action(text(session.root()), "period", () -> ask(session));
    action.setToolTipText(TITLE);
    ToolBar bar = Ui.labelledToolBar(parent, action);
    session.listen(
        bar,
        change -> {
          if (change == SessionChange.MODEL && !text(session.root()).equals(action.getText())) {
            action.setText(text(session.root()));
            bar.requestLayout();
          }
        });
  }

  private static String text(ProcurementCase root) {
    return root.getAsOf() == null ? "No date" : "As of " + Ui.literal(root.getAsOf());
  }

  private static void ask(CaseSession session) {
    if (!session.drafts().commit()) {
      return;
    }
    InputDialog dialog =
        new InputDialog(
            Ui.shell(),
            TITLE,
            "Nothing is decided for a period that began before this day, and quotes that ended before it lapse. Type a day or \"today\", or leave it blank for no date.",
            Objects.toString(session.root().getAsOf(), LocalDate.now().toString()),
            text -> complaint(session.root(), text));
    if (dialog.open() == Window.OK) {
      String day = day(dialog.getValue());
      session.edit("Set " + TITLE, () -> session.root().setAsOf(day));
    }
  }

  private static String day(String text) {
    return text.isBlank() ? null : LocaleDays.current().parse(text).toString();
  }

  private static String complaint(ProcurementCase root, String text) {
    try {
      return day(text) == null || CaseDate.of(root).horizon().isPresent()
          ? null
          : "A date " + CaseDate.NEEDED + ".";
    } catch (Refusal e) {
      return e.getMessage() + ".";
    }
  }
}
