package org.procura.history.series;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.procura.base.InputException;
import org.procura.history.layout.HeaderWords;
import org.procura.history.layout.TableLayout;
import org.procura.history.options.HistoryOptions;
import org.procura.history.stamp.SheetValue.Label;
import org.procura.model.notation.Measure;
import org.procura.model.notation.Unit;
import org.procura.model.notation.WrittenCurrency;
import org.procura.sheets.Ambiguity;
import org.procura.sheets.ReadingDecision;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;

/**
 * Finds the unit of a table's values: beside the number, in its header, on its row or above the
 * table, in that order. Whatever is not understood is asked about, never guessed.
 */
final class ValueUnits {
  /** As in "Depot 50 kW", which is a name or a size. */
  private static final Pattern QUANTITY =
      Pattern.compile("(?i)(?<![\\p{L}\\d:])\\d+(?:[.,]\\d+)? ?[kmg]?wh?(?!\\p{L})");

  private final TableLayout layout;
  private final HistoryOptions options;
  private final Map<Label, String> texts = new HashMap<>();

  ValueUnits(TableLayout layout, HistoryOptions options) {
    this.layout = layout;
    this.options = options;
  }

  /** Whether the file says that these values are of the other kind: volumes, or prices. */
  boolean isOtherKind(Label label) {
    Measure measure = written(label);
    return measure != null && measure.isPrice() != options.isPrice();
  }

  /** Whether the file gives the unit of these values, and any currency. */
  boolean isWritten(Label label) {
    Measure measure = written(label);
    return measure != null && (!measure.isPrice() || measure.money() != null);
  }

  /**
   * The unit to read values in.
   *
   * @param size the mean of their magnitudes
   */
  Measure of(Label label, double size, ReadingNotes findings) throws InputException {
    Measure measure = find(label, size, findings);
    String place = layout.sheet().place();
    findings.decide(
        isStated(label)
            ? ReadingDecision.stated(
                place,
                Ambiguity.Topic.UNIT,
                (measure.isPrice() ? "the prices are per " : "the values are in ") + measure.unit())
            : UnstatedUnit.perMwh(place, size, measure.money(), options.exchange()));
    if (options.isPrice()) {
      findings.decide(UnstatedUnit.currency(place, measure.money(), options.exchange()));
    }
    return measure;
  }

  /** Whether the file or the user gives the unit of these values. */
  boolean isStated(Label label) {
    return options.notation().unit() != null || written(label) != null;
  }

  private Measure find(Label label, double size, ReadingNotes findings) throws InputException {
    Measure written = written(label);
    Measure stated = options.notation().unit();
    String place = layout.sheet().place();
    String text = text(label);
    if (isOtherKind(label) && (stated == null || text.equals(label.fields().get(0)))) {
      throw layout
          .sheet()
          .refuse(
              layout.subject()
                  + " is in "
                  + written
                  + ", so it holds "
                  + (written.isPrice() ? "prices, not a load" : "a load, not prices"));
    }
    boolean unclear = written == null && !text.isEmpty();
    if (unclear
        && (stated == null || options.isPrice() && !stated.isPrice() && money(label) == null)) {
      throw ask(place + ": the unit in " + Row.quote(text) + " is not understood in full");
    }
    if (stated == null) {
      return written != null ? written : unstated(label, size);
    }
    if (stated.isPrice() && !options.isPrice() || options.isPrice() && !stated.unit().isEnergy()) {
      throw ask(
          options.isPrice()
              ? "A price is for a kWh or an MWh, not for a " + stated
              : "A load is not in " + stated);
    }
    WrittenCurrency own = written != null && written.isPrice() ? written.money() : money(label);
    Measure used = !options.isPrice() || stated.money() != null ? stated : stated.withMoney(own);
    if (written != null
        && !isOtherKind(label)
        && (written.unit() != used.unit()
            || written.factor() != used.factor()
            || written.money() != null && written.money().and(used.money()) == null)) {
      findings.note(place + ": read in " + used + " as stated, although the file says " + written);
    }
    return used;
  }

  private Measure unstated(Label label, double size) throws Ambiguity {
    String place = layout.sheet().place();
    if (!options.isPrice()) {
      throw ask(
          place
              + ": the unit of "
              + layout.subject()
              + " is not given; it may be W, kW, MW, Wh, kWh or MWh");
    }
    WrittenCurrency money = money(label);
    if (money != null && money.scale() != 1) {
      throw ask(
          place
              + ": the prices are in "
              + Row.quote(money.written())
              + ", and may be for a kWh or an MWh");
    }
    if (UnstatedUnit.isTooLow(size, money)) {
      throw ask(
          place
              + ": the prices have no unit and average "
              + ReadingNotes.figure(size)
              + "; they may be for a kWh or an MWh");
    }
    return new Measure(Unit.MWH, true, money);
  }

  private Measure written(Label label) {
    String text = text(label);
    Measure measure = Measure.in(text);
    if (measure == null) {
      return null;
    }
    // "Price (kWh)", or a column of currencies beside one of units.
    boolean perUnit =
        !measure.isPrice()
            && options.isPrice()
            && measure.unit().isEnergy()
            && (HeaderWords.PRICE.in(label.fields().get(0))
                || !text.equals(label.fields().get(0))
                    && money(label) != null
                    && Measure.of(text) != null);
    if (!perUnit && !measure.isPrice()) {
      return measure;
    }
    WrittenCurrency own = measure.money();
    WrittenCurrency beside = money(label);
    if (own == null || WrittenCurrency.of(label.unit()) != null) {
      return measure.withMoney(beside);
    }
    WrittenCurrency both = beside == null ? null : own.and(beside);
    return both == null
        ? measure
        : measure.withMoney(new WrittenCurrency(own.written(), both.codes(), own.scale()));
  }

  /** The currency that is named apart from any unit, or null. */
  private WrittenCurrency money(Label label) {
    return Stream.of(
            Stream.of(WrittenCurrency.of(label.unit()), WrittenCurrency.in(label.fields().get(0))),
            label.fields().stream()
                .skip(1)
                .filter(field -> WrittenCurrency.of(field) != null)
                .map(WrittenCurrency::in),
            Stream.of(WrittenCurrency.in(layout.headers().titleText())))
        .flatMap(each -> each)
        .filter(Objects::nonNull)
        .findFirst()
        .orElse(null);
  }

  /** The words that speak of the unit; empty if none do. */
  private String text(Label label) {
    return texts.computeIfAbsent(
        label,
        key -> {
          String header = label.fields().get(0);
          List<String> onRow =
              label.fields().stream()
                  .skip(1)
                  .filter(field -> speaks(field) && !QUANTITY.matcher(field).find())
                  .toList();
          return Stream.of(label.unit(), header)
              .filter(ValueUnits::speaks)
              .findFirst()
              .or(() -> onRow.stream().filter(this::fits).findFirst())
              .or(() -> onRow.stream().findFirst())
              .or(() -> legend(header))
              .orElseGet(this::above);
        });
  }

  /** A title may explain each column, as in "electricity in kW" or "P: power (W)". */
  private Optional<String> legend(String header) {
    Pattern entry =
        Pattern.compile(
            "(?<![\\p{L}\\d_])"
                + Pattern.quote(header)
                + "\"?(?: ?[:=] ?\"?| (?=in ))([^,;\"]{1,80})");
    return header.isEmpty()
        ? Optional.empty()
        : layout.headers().title().stream()
            .flatMap(row -> entry.matcher(String.join(" ", row)).results())
            .map(match -> match.group(1).strip())
            .filter(ValueUnits::speaks)
            .findFirst();
  }

  /** Where the title names several units of the wanted kind, all of them, which is unclear. */
  private String above() {
    int lead = layout.sample().dates().lead();
    List<String> fields =
        Stream.concat(
                layout.headers().title().stream()
                    .flatMap(
                        row ->
                            row.size() <= 4 && HeaderWords.CAPACITY.in(String.join(" ", row))
                                ? Stream.empty()
                                : row.stream()),
                Stream.of(
                    (layout.isAcross() || layout.isCoarse()) && lead >= 0
                        ? layout.headers().name(lead)
                        : ""))
            .filter(
                field ->
                    speaks(field) && (Measure.isUnclear(field) || !QUANTITY.matcher(field).find()))
            .toList();
    Map<Measure, String> fitting = new LinkedHashMap<>();
    fields.stream()
        .filter(this::fits)
        .forEach(field -> fitting.putIfAbsent(Measure.in(field), field));
    if (!fitting.isEmpty()) {
      return String.join(" or ", fitting.values());
    }
    return fields.stream()
        .filter(
            field ->
                Measure.isUnclear(field)
                    ? !options.isPrice() || field.matches("(?i).*(/|per) ?\\d* ?[km]wh.*")
                    : !HeaderWords.PRICE.in(
                        layout.subject() + " " + (options.isPrice() ? field : "")))
        .findFirst()
        .orElse("");
  }

  private boolean fits(String text) {
    Measure measure = Measure.in(text);
    return measure != null && measure.isPrice() == options.isPrice();
  }

  private static boolean speaks(String text) {
    return Measure.in(text) != null || Measure.isUnclear(text);
  }

  private static Ambiguity ask(String message) {
    return new Ambiguity(Ambiguity.Topic.UNIT, message);
  }
}
