package org.procura.ui.scenarios.page;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.procura.model.ProcurementCase;
import org.procura.model.table.Quantity;
import org.procura.report.Ink;
import org.procura.report.risk.TrackTables;
import org.procura.scenarios.track.TrackRecord;
import org.procura.scenarios.track.TrackedYear;
import org.procura.sheets.listing.Listing;
import org.procura.ui.Refresher;
import org.procura.ui.Ui;
import org.procura.ui.result.ListingTable;
import org.procura.ui.session.CaseSession;

/** A generator's track record on the case's realised years. */
final class TrackPane {
  private final Composite pane;

  TrackPane(Composite parent, CaseSession session, Quantity quantity) {
    pane = Ui.column(parent);
    Label line = Ui.paragraph(pane, Ink.TEXT);
    line.setText("Working out the track record…");
    ListingTable years = new ListingTable(pane);
    Ui.paragraph(pane, Ink.MUTED).setText(TrackTables.METHOD);
    PageParts.follow(
        pane,
        session,
        new Refresher<>(
            "Rolling over history",
            () -> {
              ProcurementCase copy = EcoreUtil.copy(session.root());
              return () ->
                  TrackRecord.of(
                      copy, quantity, TrackRecord.process(copy, quantity), TrackRecord.WINDOW);
            },
            (TrackRecord found) -> {
              line.setText(Ui.literal(found.line()));
              years.show(
                  TrackTables.years(found, session.root()),
                  row ->
                      found.years().get(row).place() == TrackedYear.Place.INSIDE
                          ? null
                          : Ink.WARNING);
              pane.layout(true, true);
            },
            failure -> {
              line.setText(Ui.literal("The track record cannot be worked out. " + failure));
              years.show(new Listing(""));
              pane.layout(true, true);
            }));
  }

  Control control() {
    return pane;
  }
}
