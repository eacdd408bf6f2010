package org.procura.report.document;

import java.io.IOException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.procura.base.InputException;
import org.procura.base.files.AtomicFiles;
import org.procura.model.Labels;
import org.procura.model.Period;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.CaseDate;
import org.procura.model.io.CaseFiles;
import org.procura.report.decision.OutlookWords;
import org.procura.sheets.TableWriter;
import org.procura.sheets.listing.Listing;

/** Something to hand to a reader who will never open the workbench. */
public abstract sealed class Report permits DealsReport, PlanReport, StudyReport {
  /** The extensions of the page and of the workbook. */
  public static final List<String> EXTENSIONS = List.of("html", "xlsx");

  /** Where a report on a case or a study goes unless the user says otherwise. */
  public static Path beside(Path subject, String extension) {
    return subject.resolveSibling(CaseFiles.stem(subject) + "-report." + extension);
  }

  /** Throws unless the file's extension says which form to write. */
  public static void requireKnown(Path file) throws InputException {
    if (!file.toString().matches("(?is).*\\.(html?|xlsx)")) {
      throw new InputException(file, "a report must end in .html or .xlsx");
    }
  }

  /** Writes the page or the workbook, as the file's extension asks. */
  public final void save(Path file) throws IOException {
    requireKnown(file);
    AtomicFiles.write(
        file,
        file.toString().matches("(?is).*\\.xlsx")
            ? TableWriter.formatted(sheets())
            : page().bytes());
  }

  /** The name of a case, or else that of its file. */
  static String title(Path file, ProcurementCase root) {
    return root.getName() == null || root.getName().isBlank()
        ? CaseFiles.stem(file)
        : root.getName();
  }

  /** Says what a report is, for which periods, and when it was written. */
  static String subtitle(String what, ProcurementCase root) {
    List<Period> periods = root.getHorizon().getPeriods();
    return what
        + " for "
        + Labels.name(periods.get(0))
        + (periods.size() == 1 ? "" : " to " + Labels.name(periods.get(periods.size() - 1)))
        + CaseDate.of(root).day().map(day -> " · as of " + OutlookWords.DAY.format(day)).orElse("")
        + " · "
        + written();
  }

  static String written() {
    return "written on " + OutlookWords.DAY.format(LocalDate.now());
  }

  abstract Page page() throws IOException;

  abstract List<Listing> sheets();
}
