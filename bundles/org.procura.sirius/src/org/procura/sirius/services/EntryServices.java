package org.procura.sirius.services;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.procura.base.Refusal;
import org.procura.model.Calendar;
import org.procura.model.CalendarRule;
import org.procura.model.Cases;
import org.procura.model.Labels;
import org.procura.model.Period;
import org.procura.model.ProcurementCase;
import org.procura.model.RiskSettings;
import org.procura.model.Source;
import org.procura.model.TimeBlock;
import org.procura.model.edit.SourcePrice;
import org.procura.model.edit.SourceSize;
import org.procura.model.money.MoneyFormat;
import org.procura.model.source.Deals;
import org.procura.report.overview.OfferSheet;
import org.procura.sirius.OpenHandler;
import org.procura.sirius.bridge.Features;
import org.procura.sirius.entry.Entry;
import org.procura.sirius.entry.RiskEntries;
import org.procura.sirius.entry.TimeEntries;
import org.procura.ui.Ui;

/** The cells of the tables, and typing on a card. A key names an {@link Entry} of an element. */
public final class EntryServices {
  public List<Source> offerRows(ProcurementCase root) {
    return OfferSheet.sources(root);
  }

  public String priceUnit(EObject anywhere) {
    return MoneyFormat.of(anywhere).priceUnit();
  }

  public String entry(EObject element, String key) {
    return Entry.of(element, key).text();
  }

  public boolean canType(EObject element, String key) {
    return Entry.of(element, key).isEditable();
  }

  public EObject type(EObject element, String key, String text) {
    return take(element, Entry.of(element, key), text);
  }

  /** The mapping of a line of a card or a table has the key for its name. */
  private String lineEntry(EObject line) {
    return entry(Features.one(line, "target"), Features.mapping(line));
  }

  /** Whether the lines of an element's card can be typed in. */
  public boolean takesTyping(EObject element) {
    return element instanceof RiskSettings
        || element instanceof Source source && !Deals.isDeal(source);
  }

  public boolean canTypeLine(EObject line) {
    return canType(Features.one(line, "target"), Features.mapping(line));
  }

  public EObject typeLine(EObject line, String text) {
    return type(
        Features.one(line, "target"),
        Features.mapping(line),
        text.equals(startText(line)) ? lineEntry(line) : text);
  }

  /** What typing on a card starts from: a price or a size has no words around it. */
  public String startText(EObject line) {
    return Features.one(line, "target") instanceof Source source
        ? (Features.mapping(line).equals("Price")
                ? new SourcePrice(source)
                : new SourceSize(source))
            .text()
        : lineEntry(line);
  }

  public String settingLabel(RiskSettings risk, String key) {
    return RiskEntries.label(risk, key);
  }

  /** An empty cell could not be typed in. */
  public String settingValue(EObject line) {
    return lineEntry(line).isEmpty() ? "–" : lineEntry(line);
  }

  public String settingMeaning(EObject line) {
    return RiskEntries.meaning(Features.mapping(line));
  }

  /** The settings, or none where the chosen model has no use for this one. */
  public List<RiskSettings> ifUsed(RiskSettings risk, String key) {
    return RiskEntries.applies(risk, key) ? List.of(risk) : List.of();
  }

  /** The same, and none for a limit that is not given. */
  public List<RiskSettings> ifGiven(RiskSettings risk, String key) {
    return entry(risk, key).isEmpty() ? List.of() : ifUsed(risk, key);
  }

  public List<CalendarRule> ownRules(TimeBlock block) {
    return Stream.ofNullable(Cases.of(block).getHorizon().getCalendar())
        .flatMap(calendar -> calendar.getRules().stream())
        .filter(rule -> rule.getBlock() == block)
        .toList();
  }

  /** The first rule that fits an hour decides, so a rule goes by its place. */
  public String ruleHeading(CalendarRule rule) {
    return "Rule " + (((Calendar) rule.eContainer()).getRules().indexOf(rule) + 1);
  }

  public String hoursIn(EObject block, EObject when) {
    return TimeEntries.hours((TimeBlock) block, when).text();
  }

  public EObject typeHours(TimeBlock block, Period period, String text) {
    return take(block, TimeEntries.hours(block, period), text);
  }

  private static EObject take(EObject element, Entry entry, String text) {
    try {
      if (text.equals(entry.text())) {
        OpenHandler.insteadOfTool(element, () -> {});
      } else if (!entry.isEditable()) {
        throw new Refusal("This cannot be typed here. Case Properties has all its terms.");
      } else {
        entry.reader().apply(text).run();
      }
    } catch (Refusal e) {
      String message = Labels.place(element) + ": " + e.getMessage();
      OpenHandler.insteadOfTool(element, () -> Ui.error("Not Taken", message));
    }
    return element;
  }
}
