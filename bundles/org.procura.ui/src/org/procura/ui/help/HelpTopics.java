package org.procura.ui.help;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPart;
import org.procura.model.kind.SourceKinds;
import org.procura.ui.Ui;

/** Tells which place in the manual suits what the user is doing. */
public final class HelpTopics {
  public static final String START = "workbench.html";
  public static final String TUTORIAL = "tutorial.html";
  public static final String TENDER = "tender.html";

  /**
   * By the name of a tab or a page, the title of a dialog, or the identifier of a view or an
   * editor.
   */
  public static final Map<String, String> PLACES = places();

  private static final String MARK = "helpTopic";

  private HelpTopics() {}

  /** Names a page that is no tab, for all the controls within it. */
  public static void mark(Control page, String name) {
    page.setData(MARK, name);
  }

  /** For the control with the focus, which may be null, in the active part. */
  public static String of(Control focus, IWorkbenchPart part) {
    List<String> keys = new ArrayList<>();
    for (Control each = focus; each != null; each = each.getParent()) {
      if (each.getData(MARK) instanceof String name) {
        keys.add(name);
      } else if (each instanceof CTabFolder tabs && tabs.getSelection() != null) {
        keys.add(tabs.getSelection().getText());
      } else if (each instanceof Shell shell) {
        keys.add(shell.getText());
      }
    }
    Optional.ofNullable(part).ifPresent(active -> keys.add(active.getSite().getId()));
    return keys.stream().map(PLACES::get).filter(Objects::nonNull).findFirst().orElse(START);
  }

  private static Map<String, String> places() {
    Map<String, String> places = new HashMap<>();
    BiConsumer<String, String> add =
        (place, keys) ->
            Stream.of(keys.split(", "))
                .forEach(key -> places.put(key.startsWith(".") ? Ui.PLUGIN_ID + key : key, place));
    SourceKinds.ALL.forEach(kind -> add.accept("offers.html", "New " + kind.label()));
    add.accept(START + "#case-properties", ".properties");
    add.accept(START + "#offers", "Offers");
    add.accept(START + "#data", "Data");
    add.accept(START + "#setup", "Setup, Horizon, Risk");
    add.accept("year.html#charges", "Charges");
    add.accept("diagram.html", "Diagram");
    add.accept(START + "#grids", "Scenarios, .tables");
    add.accept(START + "#results", ".plan, .risk, .resultEditor");
    add.accept(START + "#files-in-the-explorer", IPageLayout.ID_PROJECT_EXPLORER);
    add.accept(TUTORIAL, ".welcome, New Case");
    add.accept("decisions.html", ".compare, .position");
    add.accept(START + "#signing", "Sign Offers, Sign an Offer");
    add.accept(START + "#advancing-a-case", "Advance");
    add.accept(
        "year.html#in-the-workbench", "Quote Anew, Date of the Case, Policy, Delivered periods");
    add.accept("git.html#conflicts", "Resolve Git Conflicts");
    add.accept("scenarios.html", "Draw Scenarios");
    add.accept("history.html", "Import History, New Case from History");
    add.accept("history.html#calendars", "Calendar");
    add.accept("scenarios.html#demand", "Demand");
    add.accept("scenarios.html#prices", "Prices");
    add.accept("stress.html#realised-years", "Real years");
    add.accept("scenarios.html#reduction", "Reduce Scenarios");
    add.accept("shapes.html", "Shapes");
    add.accept("stress.html#the-stress-test", "Stress");
    add.accept("quotes.html", "Add Forwards, Import Offers, Workbook for Suppliers");
    add.accept("tables.html", "Import a Case from Tables, Export a Case as Tables");
    add.accept("reports.html", "Export a Report");
    add.accept("studies.html", ".studies.editor, .studies.runs, New Study");
    add.accept("stress.html#the-back-test", "Back-test");
    add.accept("git.html", ".git.history");
    return Map.copyOf(places);
  }
}
