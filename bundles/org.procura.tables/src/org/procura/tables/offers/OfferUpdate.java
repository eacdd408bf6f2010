package org.procura.tables.offers;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.InputException;
import org.procura.base.text.Figures;
import org.procura.model.Cell;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.Labels;
import org.procura.model.NamedElement;
import org.procura.model.Offer;
import org.procura.model.Period;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.TimeBlock;
import org.procura.model.calendar.CaseDate;
import org.procura.model.edit.DealEdits;
import org.procura.model.edit.SourceEdits;
import org.procura.model.kind.SourceKinds;
import org.procura.model.meta.Field;
import org.procura.model.source.Deals;
import org.procura.model.source.DeliveryTerm;
import org.procura.model.source.OfferState;
import org.procura.model.source.SignedQuotes;
import org.procura.model.source.SourceKind;
import org.procura.model.table.CellKey;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;
import org.procura.sheets.ReadingNotes;
import org.procura.sheets.Row;
import org.procura.tables.cases.CaseImport;
import org.procura.tables.cases.FieldChanges;
import org.procura.tables.cases.SourceSheets;

/**
 * The offers of a workbook, matched by name with those of a case. A row states all of an offer's
 * terms; what the buyer decided about it stays. No offer is ever removed.
 */
public final class OfferUpdate {
  private static final int MOST_LISTED_CELLS = 3;

  private final List<Offer> offers = new ArrayList<>();
  private final List<String> changes = new ArrayList<>();
  private final ReadingNotes notes = new ReadingNotes();
  private final List<String> faults = new ArrayList<>();

  private final boolean deals;

  /** Reads the offers and tries them on a copy of the case, refusing any that would be invalid. */
  public OfferUpdate(Path file, ProcurementCase root, CaseImport.Options options)
      throws InputException {
    this(file, root, options, false);
  }

  /**
   * The same for a file that may be the buyer's own.
   *
   * @param deals whether its rows are deals that were made elsewhere, each with its day of signing
   */
  public OfferUpdate(Path file, ProcurementCase root, CaseImport.Options options, boolean deals)
      throws InputException {
    this.deals = deals;
    ProcurementCase trial = EcoreUtil.copy(root);
    Map<Source, String> read = read(file, trial, options);
    OfferDoubts doubts = new OfferDoubts(root, notes);
    Map<EObject, String> places = new HashMap<>();
    Set<Source> matched = new HashSet<>();
    int same = 0;
    for (Map.Entry<Source, String> row : read.entrySet()) {
      Optional<Source> present = present(root, row.getKey());
      if (!(row.getKey() instanceof Offer offer)
          || present.isEmpty() && SourceSheets.isSum(offer, read.keySet())) {
        notes
            .account()
            .leaveOut(
                file.toString(),
                row.getKey() instanceof Offer ? SourceSheets.SUM : "no offer",
                "row",
                Labels.place(row.getKey()),
                SourceSheets.amount(row.getKey()));
        continue;
      }
      if (present.isPresent()
          && (present.get().eClass() != offer.eClass()
              || Deals.isDeal(present.get())
              || deals
              || !matched.add(present.get()))) {
        faults.add(
            row.getValue()
                + ": the name is that of "
                + (Deals.isDeal(present.get()) ? "a signed deal" : Labels.place(present.get()))
                + ", which this row cannot replace; give it another");
        continue;
      }
      readSigning(offer, row.getValue());
      doubts.check(offer, row.getValue());
      Offer result = write(offer, trial);
      if (!deals && (present.isEmpty() || !differences(present.get(), result).isEmpty())) {
        startWhereOpen(offer, trial);
        write(offer, trial);
      }
      Optional<String> lapse = OfferState.lapse(result);
      lapse.ifPresent(
          why ->
              notes.note(
                  row.getValue()
                      + ": "
                      + Labels.place(result)
                      + " has lapsed, so no plan can take it: "
                      + why));
      if (places.put(result, row.getValue()) != null) {
        faults.add(
            row.getValue()
                + ": another row has the name "
                + Row.quote(offer.getName())
                + " already");
      }
      List<String> differences =
          present.map(before -> differences(before, result)).orElse(List.of());
      if (present.isPresent() && differences.isEmpty()) {
        same++;
      } else {
        offers.add(offer);
        changes.add(change(present, result, differences));
      }
    }
    if (places.isEmpty() && faults.isEmpty()) {
      faults.add(
          file
              + ": no offer is filled in, on any of the sheets "
              + SourceKinds.ALL.stream()
                  .filter(SourceKind::isOffer)
                  .map(kind -> SourceSheets.write(kind, List.of()).get(0).name())
                  .collect(Collectors.joining(", ")));
      faults.addAll(notes.remarks());
    }
    refuseFaults(trial, places);
    notes.account().use(file.toString(), "offer", places.size(), Double.NaN);
    if (same > 0 && !changes.isEmpty()) {
      changes.add("Keep " + Figures.count(same, "offer") + " with the same terms as before");
    }
  }

  /** A line on each offer that is added or changed; none if the case says the same already. */
  public List<String> changes() {
    return List.copyOf(changes);
  }

  public ReadingNotes notes() {
    return notes;
  }

  public void applyTo(ProcurementCase root) {
    SignedQuotes.complete(root);
    offers.forEach(offer -> write(offer, root));
    SignedQuotes.complete(root);
  }

  private Map<Source, String> read(Path file, ProcurementCase trial, CaseImport.Options options)
      throws InputException {
    try {
      return SourceSheets.read(file, trial, options, deals, notes, faults);
    } catch (InputException e) {
      throw faults.isEmpty()
          ? e
          : new InputException(
              Stream.concat(faults.stream(), Stream.of(e.getMessage())).distinct().toList());
    }
  }

  private static String change(Optional<Source> present, Offer result, List<String> differences) {
    if (present.isEmpty()) {
      return "Add "
          + Labels.place(result)
          + ": "
          + SourceKinds.of(result).caption(result, (ProcurementCase) result.eContainer());
    }
    boolean revived =
        OfferState.lapse(result).isEmpty() && OfferState.lapse((Offer) present.get()).isPresent();
    return "Change "
        + Labels.place(result)
        + ": "
        + String.join("; ", differences)
        + (revived ? ". It is no longer lapsed" : "");
  }

  /** Only the buyer's own file is believed about what is signed. */
  private void readSigning(Offer offer, String place) {
    if (deals && !Deals.isDeal(offer)) {
      faults.add(place + ": a deal needs its day of signing, in a column signed_on");
    } else if (deals) {
      DealEdits.settleBlanks(offer);
    } else if (OfferWorkbook.BUYERS_OWN.stream().anyMatch(offer::eIsSet)) {
      notes.note(
          place
              + ": whether an offer is required or excluded is for the buyer to say, so that was not taken"
              + (Deals.isDeal(offer) ? ". If these are your own deals, import them as deals" : ""));
    }
  }

  /** A new quote that names no first period starts in the first that is open. */
  private static void startWhereOpen(Offer offer, ProcurementCase root) {
    CaseDate date = CaseDate.of(root);
    DeliveryTerm.of(offer)
        .filter(term -> date.hasBegun() && term.from().name(offer).isEmpty())
        .ifPresent(
            term ->
                root.getHorizon().getPeriods().stream()
                    .filter(period -> !date.hasBegun(period) && term.covers(period))
                    .findFirst()
                    .ifPresent(period -> term.from().set(offer, period)));
  }

  private void refuseFaults(ProcurementCase trial, Map<EObject, String> places)
      throws InputException {
    for (Finding finding : CaseValidator.validate(trial)) {
      String place =
          places.getOrDefault(finding.element(), places.get(finding.element().eContainer()));
      if (place != null) {
        Consumer<String> list = finding.error() ? faults::add : notes::note;
        list.accept(place + ": " + finding.message());
      }
    }
    if (!faults.isEmpty()) {
      throw new InputException(faults.stream().distinct().toList());
    }
  }

  /** The source of this name, or else the only one whose name differs in letter case alone. */
  private static Optional<Source> present(ProcurementCase root, Source wanted) {
    List<Source> alike =
        root.getSources().stream()
            .filter(source -> wanted.getName().equalsIgnoreCase(source.getName()))
            .toList();
    return alike.stream()
        .filter(source -> alike.size() == 1 || wanted.getName().equals(source.getName()))
        .findFirst();
  }

  private Offer write(Offer offer, ProcurementCase root) {
    Offer target =
        present(root, offer)
            .filter(source -> source.eClass() == offer.eClass())
            .map(Offer.class::cast)
            .orElseGet(
                () ->
                    SourceEdits.add(
                        root, (Offer) EcoreUtil.create(offer.eClass()), offer.getName()));
    Map<String, EObject> named = new HashMap<>();
    Stream.concat(root.getHorizon().getPeriods().stream(), root.getHorizon().getBlocks().stream())
        .forEach(each -> named.put(each.getId(), each));
    copy(offer, target, named);
    ClassNotes.cellList(offer.eClass())
        .ifPresent(
            list -> {
              Map<CellKey, CellValue> before = byCell(target);
              List<CellValue> values = new ArrayList<>();
              for (CellValue value : ClassNotes.cellValues(offer)) {
                CellValue own =
                    before.getOrDefault(
                        Cell.of(value).key(), (CellValue) EcoreUtil.create(value.eClass()));
                own.setPeriod((Period) named.get(value.getPeriod().getId()));
                own.setBlock((TimeBlock) named.get(value.getBlock().getId()));
                copy(value, own, named);
                values.add(own);
              }
              target.eSet(list, values);
            });
    if (deals) {
      target.setSignedOn(offer.getSignedOn());
      DeliveryTerm.of(target).ifPresent(term -> term.fix(root.getHorizon().getPeriods()));
    }
    return target;
  }

  /** A blank group keeps the buyer's own. */
  private static void copy(EObject from, EObject to, Map<String, EObject> named) {
    for (Field field : Field.of(from.eClass())) {
      EStructuralFeature feature = field.feature();
      Object value = from.eGet(feature);
      if (OfferWorkbook.BUYERS_OWN.contains(feature)
          || feature == Literals.OFFER__GROUP && !from.eIsSet(feature)) {
        continue;
      }
      field.period().ifPresent(end -> to.eSet(end.text(), from.eGet(end.text())));
      if (!from.eIsSet(feature)) {
        to.eUnset(feature);
      } else if (value instanceof List<?> targets) {
        to.eSet(
            feature,
            targets.stream().map(each -> named.get(((NamedElement) each).getId())).toList());
      } else {
        to.eSet(
            feature, value instanceof NamedElement element ? named.get(element.getId()) : value);
      }
    }
  }

  private static List<String> differences(Source before, Source after) {
    List<String> differences = fieldDifferences(before, after);
    Map<CellKey, CellValue> old = byCell(before);
    List<String> cells = new ArrayList<>();
    for (CellValue value : ClassNotes.cellValues(after)) {
      List<String> own =
          fieldDifferences(
              Objects.requireNonNullElse(
                  old.remove(Cell.of(value).key()), EcoreUtil.create(value.eClass())),
              value);
      if (!own.isEmpty()) {
        cells.add(Cell.of(value).label() + " " + String.join(", ", own));
      }
    }
    old.values().forEach(value -> cells.add(Cell.of(value).label() + " loses its own terms"));
    cells.stream().limit(MOST_LISTED_CELLS).forEach(differences::add);
    if (cells.size() > MOST_LISTED_CELLS) {
      differences.add("and " + Figures.count(cells.size() - MOST_LISTED_CELLS, "more cell"));
    }
    return differences;
  }

  private static List<String> fieldDifferences(EObject before, EObject after) {
    return Field.of(after.eClass()).stream()
        .filter(
            field -> !FieldChanges.words(field, before).equals(FieldChanges.words(field, after)))
        .map(
            field ->
                field.words()
                    + " "
                    + FieldChanges.words(field, before)
                    + " → "
                    + FieldChanges.words(field, after))
        .collect(Collectors.toCollection(ArrayList::new));
  }

  private static Map<CellKey, CellValue> byCell(Source source) {
    Map<CellKey, CellValue> values = new LinkedHashMap<>();
    ClassNotes.cellValues(source).forEach(value -> values.put(Cell.of(value).key(), value));
    return values;
  }
}
