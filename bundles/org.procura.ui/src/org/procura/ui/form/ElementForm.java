package org.procura.ui.form;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.procura.base.text.Figures;
import org.procura.model.Cell;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.GroupRule;
import org.procura.model.Horizon;
import org.procura.model.Labels;
import org.procura.model.Market;
import org.procura.model.NamedElement;
import org.procura.model.Offer;
import org.procura.model.OfferGroup;
import org.procura.model.ProcuraPackage;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.RiskSettings;
import org.procura.model.ShapeSet;
import org.procura.model.Source;
import org.procura.model.edit.GroupEdits;
import org.procura.model.kind.SourceKinds;
import org.procura.model.meta.Field;
import org.procura.model.result.SourcePlan;
import org.procura.model.source.Deals;
import org.procura.model.source.OfferState;
import org.procura.report.Ink;
import org.procura.report.flow.Annotations;
import org.procura.report.flow.Captions;
import org.procura.ui.FieldWords;
import org.procura.ui.Icons;
import org.procura.ui.Ui;
import org.procura.ui.session.CaseSession;
import org.procura.ui.session.SessionChange;

/** The form for one element of a case. */
public final class ElementForm {

  private ElementForm() {}

  /** Keeps the form of a changing element in a parent that has a one-column grid layout. */
  public static void follow(Composite parent, CaseSession session, Supplier<EObject> element) {
    AtomicReference<Object> shown = new AtomicReference<>();
    Runnable update =
        () -> {
          // A form has a tick box for each block.
          Object now = List.of(element.get(), List.copyOf(session.root().getHorizon().getBlocks()));
          if (!now.equals(shown.getAndSet(now))) {
            if (parent.getChildren().length > 0) {
              session.drafts().commitQuietly();
              Stream.of(parent.getChildren()).forEach(Control::dispose);
            }
            Form form = new Form(parent, session);
            GridDataFactory.fillDefaults().grab(true, true).hint(60, 60).applyTo(form.control());
            fill(form, session, element.get());
            form.refresh();
            Ui.layOut(parent);
          }
        };
    update.run();
    session.listen(
        parent,
        change -> {
          if (change == SessionChange.SELECTION || change == SessionChange.MODEL) {
            update.run();
          }
        });
  }

  private static void fill(Form form, CaseSession session, EObject element) {
    form.heading(Icons.of(element), Labels.kind(element));
    if (element instanceof RiskSettings risk) {
      RiskForm.fill(form, session, risk);
      form.note(() -> policy(session.root()), Ink.TEXT);

      return;
    } else if (element instanceof ProcurementCase) {
      form.text("Name", element, Literals.PROCUREMENT_CASE__NAME, false);
      new FieldRows(form, element, false).add(Field.of(element.eClass()));
      form.note("Changing the currency converts no number.");
      form.footnote(() -> tableProblems(form, session, element, false), Ink.WARNING);
      form.text("Description", element, Literals.PROCUREMENT_CASE__DESCRIPTION, true);
      return;
    } else if (element instanceof NamedElement) {
      form.text("Name", element, Literals.NAMED_ELEMENT__NAME, false);
    }
    if (element instanceof Source source) {
      form.footnote(
          () -> session.contains(source) ? SourceKinds.caption(source) + "." : "", Ink.CONTRACT);
    }
    if (element instanceof Offer offer) {
      form.footnote(() -> session.contains(offer) ? tie(offer) : "", Ink.TEXT);
      form.footnote(
          () ->
              session.contains(offer) ? Captions.lapse(offer).map(why -> why + ".").orElse("") : "",
          Ink.WARNING);
    } else if (element instanceof Horizon) {
      new FieldRows(form, session.root(), true)
          .add(Field.of(Literals.PROCUREMENT_CASE, Literals.PROCUREMENT_CASE__AS_OF).orElseThrow());
    }
    form.footnote(() -> session.contains(element) ? summary(session, element) : "", Ink.TEXT);
    List<Field> fields = Field.of(element.eClass());
    int afterGroup =
        fields.stream().map(Field::feature).toList().indexOf(Literals.OFFER__GROUP) + 1;
    FieldRows rows = new FieldRows(form, element, false);
    rows.add(fields.subList(0, afterGroup));
    if (element instanceof Offer offer) {
      groupRule(form, session, offer);
    }
    rows.add(fields.subList(afterGroup, fields.size()));
    if (element instanceof Market) {
      form.number(
          "Balancing price", "× buy price", element, Literals.MARKET__BALANCING_MULTIPLE, false);
      form.note("What a shortfall costs in a back-test.");
    }
    form.footnote(() -> tableProblems(form, session, element, true), Ink.ERROR);
    form.footnote(() -> tableProblems(form, session, element, false), Ink.WARNING);
    if (element instanceof Offer offer) {
      form.onlyWhile(
          () -> session.contains(offer) && OfferState.lapse(offer).isPresent(),
          () -> form.link("Quote anew...", () -> QuoteDialog.open(session, offer)));
    }
    linkText(element).ifPresent(text -> form.link(text, () -> session.reveal(element)));
    if (element instanceof NamedElement) {
      form.text("Description", element, Literals.NAMED_ELEMENT__DESCRIPTION, true);
    }
  }

  /** The rule belongs to the group, but is chosen where the group is named. */
  private static void groupRule(Form form, CaseSession session, Offer offer) {
    form.onlyWhile(
        () -> !Deals.group(offer).isEmpty(),
        () ->
            form.choice(
                "Of these, choose",
                GroupRule.VALUES,
                FieldWords::of,
                () -> GroupEdits.rule(session.root(), Deals.group(offer)),
                rule ->
                    session.edit(
                        "Set Group Rule",
                        () -> GroupEdits.setRule(session.root(), Deals.group(offer), rule))));
  }

  private static String policy(ProcurementCase root) {
    return root.getHedgePolicy().isEmpty()
        ? ""
        : "The policy, under Setup, has "
            + Figures.count(root.getHedgePolicy().size(), "row")
            + ", whose limits go before these.";
  }

  private static String tie(Offer offer) {
    return Deals.isDeal(offer) && offer.getSignedFrom() != null
        ? "Signed from the offer \"" + Labels.name(offer.getSignedFrom()) + "\"."
        : Deals.takenAs(offer)
            .map(
                deal ->
                    "Taken as the deal \"" + Labels.name(deal) + "\". A new price opens it again.")
            .orElse("");
  }

  private static String summary(CaseSession session, EObject element) {
    Annotations plan = session.results().annotations();
    Optional<SourcePlan> delivery = plan.delivery(element);
    if (delivery.isPresent() && Captions.lapse(element).isEmpty()) {
      return (plan.isOutOfDate() ? "In the last plan, now out of date: " : "In the plan: ")
          + plan.label(delivery.get());
    }
    return element instanceof Source
            || element instanceof OfferGroup
            || element instanceof ShapeSet
            || element instanceof Market
        ? ""
        : Captions.of(element, session.scope());
  }

  /** The first few findings that no field of the form shows. */
  private static String tableProblems(
      Form form, CaseSession session, EObject element, boolean errors) {
    return session.findings().stream()
        .filter(finding -> finding.error() == errors)
        .filter(
            finding ->
                finding.element() == element
                    ? !form.showsProblemsOf(finding.feature())
                    : finding.element() instanceof CellValue
                        && finding.element().eContainer() == element)
        .limit(3)
        .map(
            finding ->
                finding.element() instanceof CellValue value
                    ? Cell.of(value).label() + ": " + finding.cause() + "."
                    : finding.sentence())
        .collect(Collectors.joining("\n"));
  }

  private static Optional<String> linkText(EObject element) {
    if (element instanceof Source source) {
      return Optional.of(
          ClassNotes.cellList(source.eClass()).isPresent()
              ? "Edit its numbers by period and block"
              : "Show all " + Labels.lower(SourceKinds.of(source).plural()) + " in a grid");
    }
    return Optional.ofNullable(
        switch (element.eClass().getClassifierID()) {
          case ProcuraPackage.MARKET -> "Edit the price scenarios";
          case ProcuraPackage.CONSUMER -> "Edit the demand scenarios";
          case ProcuraPackage.HORIZON, ProcuraPackage.PERIOD, ProcuraPackage.TIME_BLOCK ->
              "Edit periods and blocks";
          case ProcuraPackage.OFFER_GROUP -> null;
          default -> "Show the numbers";
        });
  }
}
