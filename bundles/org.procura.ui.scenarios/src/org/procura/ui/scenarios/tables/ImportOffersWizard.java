package org.procura.ui.scenarios.tables;

import java.nio.file.Path;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.procura.tables.cases.CaseImport;
import org.procura.tables.offers.OfferUpdate;
import org.procura.ui.scenarios.tables.ProposalForm.Proposal;
import org.procura.ui.scenarios.tables.ProposalForm.Work;
import org.procura.ui.session.CaseSession;
import org.procura.ui.wizard.FieldsPage;

/** Reads a supplier's workbook back into the open case. */
public final class ImportOffersWizard extends PreviewWizard {
  public ImportOffersWizard(CaseSession session) {
    super(
        session,
        "Import Offers",
        "Adds or updates offers by name, from a workbook that a supplier has filled in.");
  }

  @Override
  Supplier<Work> fields(FieldsPage page) {
    Supplier<Double> rate = form().rate();
    Supplier<CaseImport.Options> style = form().style();
    BooleanSupplier own =
        page.tick(
            "These are &deals that I made elsewhere, each with its day in a column signed_on");
    page.note(
        "No offer is removed, and what you decided about one stays. One Undo takes the whole import back.");
    return () -> {
      Path file = form().existingFile();
      CaseImport.Options options = style.get().with(false, rate.get());
      boolean deals = own.getAsBoolean();
      return copy -> {
        OfferUpdate update = new OfferUpdate(file, copy, options, deals);
        return new Proposal(update.changes(), update.notes(), update::applyTo);
      };
    };
  }
}
