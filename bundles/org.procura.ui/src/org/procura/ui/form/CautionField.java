package org.procura.ui.form;

import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.swt.widgets.Text;
import org.procura.base.Refusal;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.RiskSettings;
import org.procura.model.meta.Dimension;
import org.procura.model.money.MoneyFormat;
import org.procura.model.validation.finding.Finding;
import org.procura.solving.current.CaseSnapshot;
import org.procura.solving.translate.Caution;
import org.procura.ui.ExpectedUnit;
import org.procura.ui.LocaleNumbers;
import org.procura.ui.Refresher;
import org.procura.ui.session.CaseSession;

/**
 * The cost weight as the premium, in percent, that a buyer would pay to fix the price of a year.
 */
public final class CautionField implements AttributeField.Converter {
  /** It rests on all price scenarios, so it is worked out in the background. */
  private Optional<Caution> caution = Optional.empty();

  private CautionField() {}

  static void add(Form form, CaseSession session, RiskSettings risk) {
    CautionField field = new CautionField();
    Text text = form.number("Caution", () -> "%", risk, Literals.RISK_SETTINGS__COST_WEIGHT, field);
    form.note(Caution.BEFORE + " this much more on average. It sets λ.");
    Consumer<Optional<Caution>> show =
        found -> {
          field.caution = found;
          text.setMessage(found.isPresent() ? "" : "No price risk");
          form.refresh();
        };
    text.setMessage("Working it out…");
    Refresher<Optional<Caution>> work =
        new Refresher<>(
            "Working out the caution",
            () -> {
              Optional<CaseSnapshot> snapshot = session.results().snapshot();
              return () -> snapshot.map(CaseSnapshot::root).flatMap(Caution::of);
            },
            show,
            failure -> show.accept(Optional.empty()));
    work.within(text);
    AtomicReference<Object> seen = new AtomicReference<>();
    Runnable follow =
        () -> {
          Optional<CaseSnapshot> now = session.results().snapshot();
          // A case with errors may lack the numbers, so it keeps the last answer.
          if (now.isPresent()
              && !now.equals(seen.get())
              && session.findings().stream().noneMatch(Finding::error)) {
            seen.set(now);
            work.refresh();
          } else if (now.isPresent() && seen.get() == null) {
            text.setMessage("The case has errors");
          }
        };
    follow.run();
    session.listen(text, change -> follow.run());
  }

  @Override
  public String format(Object value) {
    return value == null ? "" : LocaleNumbers.current().format((Double) value);
  }

  @Override
  public Object parse(String text) {
    if (text.isBlank() && caution.isEmpty()) {
      return null;
    }
    return read(
        text,
        caution.orElseThrow(
            () -> new Refusal("Caution needs a case without errors, whose prices are uncertain")));
  }

  /** The percentage that a text gives. Throws a {@link Refusal} if it is none that can be had. */
  public static double read(String text, Caution caution) {
    double most = percent(caution.most());
    if (text.isBlank()) {
      throw new Refusal("A number is needed");
    }
    double typed =
        new ExpectedUnit(Dimension.NONE, MoneyFormat.EURO)
            .read(text.replace("%", ""), LocaleNumbers.current());
    if (typed < 0 || typed > most) {
      throw new Refusal(
          "It must lie between 0 and "
              + LocaleNumbers.current().format(most)
              + "%, which is how much dearer a bad year's prices are");
    }
    return typed;
  }

  @Override
  public Object get(EObject element, EStructuralFeature feature) {
    return caution
        .map(known -> percent(known.premium((Double) element.eGet(feature))))
        .orElse(null);
  }

  @Override
  public void set(EObject element, EStructuralFeature feature, Object value) {
    caution.ifPresent(known -> element.eSet(feature, known.lambda((Double) value / 100)));
  }

  /** A share as the percentage that is shown. */
  public static double percent(double share) {
    return Math.rint(1000 * share) / 10;
  }
}
