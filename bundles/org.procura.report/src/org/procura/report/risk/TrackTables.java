package org.procura.report.risk;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import org.procura.base.text.Figures;
import org.procura.model.ProcurementCase;
import org.procura.model.money.MoneyFormat;
import org.procura.model.table.Quantity;
import org.procura.scenarios.track.TrackRecord;
import org.procura.scenarios.track.TrackedYear;
import org.procura.sheets.listing.ListedValue;
import org.procura.sheets.listing.Listing;
import org.procura.sheets.listing.ValueFormat;

/** A generator's track record as a table. */
public final class TrackTables {
  public static final String METHOD =
      "Each year is held against a new fit to the years before it. Forward prices and values set by hand play no part. A few years can show that a band is too narrow, but never that it is right.";

  private TrackTables() {}

  public static Listing years(TrackRecord found, ProcurementCase root) {
    boolean demand = found.quantity() == Quantity.DEMAND;
    String what = demand ? "Total MWh" : "Mean " + MoneyFormat.of(root).priceUnit();
    List<String> header =
        new ArrayList<>(List.of(what, "5%", "Median", "Expected", "95%", "Real", "Lay"));
    if (demand) {
      header.add("All cells covered");
    }
    header.add("Fitted to");
    Listing listing = new Listing("Track record, " + found.subject(), header);
    for (TrackedYear year : found.years()) {
      List<ListedValue> row = new ArrayList<>();
      DoubleStream.of(year.low(), year.median(), year.expected(), year.high(), year.real())
          .forEach(
              value ->
                  row.add(new ListedValue(value, demand ? ValueFormat.COUNT : ValueFormat.PRICE)));
      row.add(ListedValue.of(year.place().word()));
      year.covered().ifPresent(covered -> row.add(ListedValue.of(covered ? "yes" : "no")));
      row.add(ListedValue.of(year.fittedTo()));
      listing.add(
          year.name()
              + (year.missing() == 0 ? "" : ", without " + Figures.count(year.missing(), "cell")),
          row);
    }
    return listing;
  }
}
