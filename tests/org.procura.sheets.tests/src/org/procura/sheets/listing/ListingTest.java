package org.procura.sheets.listing;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.StringWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.procura.sheets.StreamedTable;
import org.procura.sheets.TableWriter;

/** The one table that views, reports and exports share. */
class ListingTest {
  private static Listing offers() {
    Listing listing = new Listing("Offers", "Offer", "Price");
    listing.addFigures("Offer 10", 9.126).about("ten");
    listing.addFigures("Offer 2", 80.0).about("two");
    listing.addFigures("=Offer", null).about("none");
    listing.asTotal();
    return listing;
  }

  private static List<String> ids(Listing listing) {
    return IntStream.range(0, listing.rows().size()).mapToObj(listing::elementId).toList();
  }

  @Test
  void aSortedRowKeepsItsElementAndItsWeight() {
    Listing offers = offers();
    assertEquals(List.of("none", "two", "ten"), ids(offers.inOrder(offers.order(0, true))));
    assertEquals(List.of("two", "ten", "none"), ids(offers.inOrder(offers.order(1, false))));
    Listing rising = offers.inOrder(offers.order(1, true));
    assertEquals(
        List.of(false, false, true), IntStream.range(0, 3).mapToObj(rising::isTotal).toList());
    assertEquals(List.of("ten", "two", "none"), ids(offers));
  }

  @Test
  void figuresAreShownRoundedAndExportedWhole() throws IOException {
    assertEquals("9.13", offers().rows().get(0).get(1).text());
    StringWriter csv = new StringWriter();
    TableWriter.writeCsv(StreamedTable.of(offers()), csv);
    assertEquals("Offer,Price\nOffer 10,9.126\nOffer 2,80\n'=Offer,\n", csv.toString());
  }
}
