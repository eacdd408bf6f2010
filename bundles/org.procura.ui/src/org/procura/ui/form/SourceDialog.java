package org.procura.ui.form;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.procura.model.Cases;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.Offer;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.model.calendar.CaseDate;
import org.procura.model.edit.GroupEdits;
import org.procura.model.edit.SourceEdits;
import org.procura.model.meta.Dimension;
import org.procura.model.meta.Field;
import org.procura.model.source.SourceKind;
import org.procura.model.validation.finding.FieldChecks;
import org.procura.model.validation.finding.Finding;
import org.procura.report.Ink;
import org.procura.report.flow.Captions;
import org.procura.ui.FieldWords;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.Drafts;

/** The short form for a new source of any kind, over a sentence that reads it back. */
public final class SourceDialog extends Dialog implements FormTarget {
  private static final int WIDTH = 520;
  private static final Set<EStructuralFeature> ALSO_ASKED =
      Set.of(
          Literals.OFFER__FIXED_COST,
          Literals.OFFER__GROUP,
          Literals.OFFER__VALID_UNTIL,
          Literals.SUPPLY__ALL_INCLUSIVE,
          Literals.PPA__ESCALATION,
          Literals.CHARGE__BLOCKS);

  /** A copy of the case, in which the source is judged as it will be in the case itself. */
  private final ProcurementCase root;

  private final EcoreUtil.Copier copies = new EcoreUtil.Copier();
  private final SourceKind<?> kind;
  private final Source source;
  private final Drafts drafts = new Drafts(() -> {});
  private Form form;
  private Label sentence;

  private SourceDialog(ProcurementCase original, SourceKind<?> kind) {
    super(Ui.shell());
    this.kind = kind;
    root = (ProcurementCase) copies.copy(original);
    copies.copyReferences();
    source = SourceEdits.add(root, kind);
  }

  /** Asks for a source, and adds it to the case. */
  public static void add(CaseSession session, SourceKind<?> kind) {
    add(session, kind, "", added -> {});
  }

  /**
   * The same, for a place in a diagram.
   *
   * @param group the group that the form proposes for an offer, or nothing
   * @param placing is run with the new source, as a part of the same edit
   */
  public static void add(
      CaseSession session, SourceKind<?> kind, String group, Consumer<Source> placing) {
    ProcurementCase root = session.root();
    SourceDialog dialog = new SourceDialog(root, kind);
    if (dialog.source instanceof Offer offer) {
      GroupEdits.move(offer, group);
    }
    if (dialog.open() != OK) {
      return;
    }
    Source made = dialog.forOriginal();
    if (root == session.root()
        && EcoreUtil.ExternalCrossReferencer.find(made).keySet().stream()
            .allMatch(session::contains)) {
      session.create(
          "Add " + kind.label(),
          () -> {
            placing.accept(SourceEdits.add(root, made, made.getName()));
            return made;
          });
    } else {
      Ui.error(
          "Not Added",
          "The case was reloaded meanwhile, so this was not added: "
              + kind.caption(dialog.source, dialog.root));
    }
  }

  @Override
  public ProcurementCase root() {
    return root;
  }

  @Override
  public Drafts drafts() {
    return drafts;
  }

  @Override
  public boolean contains(EObject element) {
    return true;
  }

  @Override
  public int pauseMillis() {
    return 0;
  }

  /** The first cell stands for all, though an offer has no volume in a period that has begun. */
  @Override
  public void edit(String label, Runnable change) {
    change.run();
    CaseDate date = CaseDate.of(root);
    for (CellValue first : firstCell().stream().toList()) {
      for (Field field : asked(first)) {
        ClassNotes.cellValues(source).stream()
            .filter(
                each ->
                    !kind.isOffer()
                        || field.limit() == Field.Limit.NONE
                        || !date.hasBegun(each.getPeriod()))
            .forEach(
                each ->
                    new FieldWords(field, root)
                        .set(each, field.isGiven(first) ? first.eGet(field.feature()) : null));
      }
    }
    readBack();
  }

  @Override
  public List<Finding> findings() {
    List<Finding> found = new ArrayList<>();
    for (EObject element : Stream.concat(Stream.of(source), firstCell().stream()).toList()) {
      for (Field field : Field.of(element.eClass())) {
        // An offer may wait for its price, and the sentence says that it has none.
        FieldChecks.fault(field, element)
            .filter(any -> field.dimension() != Dimension.PRICE || field.isGiven(element))
            .ifPresent(cause -> found.add(new Finding(true, element, field.feature(), cause)));
        if (field.namesPlant() && Cases.table(root.getShapes()).plants().isEmpty()) {
          found.add(
              new Finding(
                  false,
                  element,
                  field.feature(),
                  "the case has no hourly output of a plant yet. Import it with Case > Import History before you solve"));
        }
      }
    }
    kind.check(source, (feature, cause) -> found.add(new Finding(true, source, feature, cause)));
    if (source.getName() == null
        || root.getSources().stream()
            .anyMatch(other -> other != source && source.getName().equals(other.getName()))) {
      found.add(
          new Finding(
              true,
              source,
              Literals.NAMED_ELEMENT__NAME,
              source.getName() == null ? "a name is needed" : "the case has this name already"));
    }
    return found;
  }

  @Override
  protected boolean isResizable() {
    return true;
  }

  @Override
  protected Control createDialogArea(Composite parent) {
    getShell().setText("New " + kind.label());
    Composite area = (Composite) super.createDialogArea(parent);
    form = new Form(area, this);
    form.note(kind.help());
    form.text("Name", source, Literals.NAMED_ELEMENT__NAME, false);
    firstCell().ifPresent(first -> new FieldRows(form, first, false).add(asked(first)));
    List<Field> asked = asked(source);
    new FieldRows(form, source, false).add(asked);
    form.note(() -> Captions.lapse(source).map(why -> why + ".").orElse(""), Ink.WARNING);
    form.note(
        firstCell().isPresent()
            ? "Prices and volumes hold in each "
                + (CaseDate.of(root).hasBegun() ? "open " : "")
                + "period and block. Refine them on the Offers tab."
            : "Hover over a field for its meaning. Case Properties has all other terms.");
    form.refresh();
    // There is room for the fields that an answer brings, and for a complaint.
    int spare = 2 + 2 * (int) asked.stream().filter(field -> field.shownWith().isPresent()).count();
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(WIDTH, form.heightAt(WIDTH) + convertHeightInCharsToPixels(spare))
        .applyTo(form.control());
    sentence = new Label(area, SWT.WRAP);
    sentence.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT));
    GridDataFactory.fillDefaults()
        .indent(10, 0)
        .hint(WIDTH - 20, convertHeightInCharsToPixels(2) + 4)
        .applyTo(sentence);
    readBack();
    return area;
  }

  @Override
  protected void okPressed() {
    drafts.commitQuietly();
    form.refresh();
    if (!drafts.anyOpen() && findings().stream().noneMatch(Finding::error)) {
      super.okPressed();
    }
  }

  /** A copy of the source that names the periods and blocks of the case itself. */
  private Source forOriginal() {
    Map<EObject, EObject> originals = new HashMap<>();
    copies.forEach((original, copy) -> originals.put(copy, original));
    Source made = EcoreUtil.copy(source);
    EcoreUtil.ExternalCrossReferencer.find(made)
        .forEach(
            (named, uses) ->
                uses.forEach(use -> EcoreUtil.replace(use, named, originals.get(named))));
    return made;
  }

  private void readBack() {
    sentence.setText(Ui.literal(kind.caption(source, root)));
  }

  private Optional<CellValue> firstCell() {
    CaseDate date = CaseDate.of(root);
    return ClassNotes.cellValues(source).stream()
        .min(Comparator.comparing(cell -> date.hasBegun(cell.getPeriod())));
  }

  private static List<Field> asked(EObject element) {
    return Field.of(element.eClass()).stream()
        .filter(
            field ->
                field.isMain()
                    || field.period().isPresent()
                    || ALSO_ASKED.contains(field.feature()))
        .toList();
  }
}
