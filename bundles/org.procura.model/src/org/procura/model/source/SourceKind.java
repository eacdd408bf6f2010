package org.procura.model.source;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.text.Figures;
import org.procura.model.ClassNotes;
import org.procura.model.Labels;
import org.procura.model.Period;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.Source;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.SourceTerms;
import org.procura.problem.source.Tariff;

/**
 * All that the metamodel cannot say about a kind of source: its starting values, its own rules, its
 * caption, and its terms for planning.
 *
 * @param <S> its class in the metamodel
 */
public abstract class SourceKind<S extends Source> {
  /** Hears what is wrong with a source. */
  public interface Faults {
    /** The cause is the rest of a sentence that starts with the source. */
    void add(EStructuralFeature feature, String cause);

    /** The same for what is doubtful, but leaves the case solvable. */
    default void warn(EStructuralFeature feature, String cause) {
      // A form that only keeps errors out need not hear it.
    }
  }

  private final Class<S> type;
  private final EClass eClass;

  protected SourceKind(Class<S> type, EClass eClass) {
    this.type = type;
    this.eClass = eClass;
  }

  public final EClass eClass() {
    return eClass;
  }

  /** Such as "Production unit". */
  public final String label() {
    return ClassNotes.get(eClass, "label").orElseThrow();
  }

  public final String plural() {
    return ClassNotes.get(eClass, "plural").orElse(label() + "s");
  }

  /** Such as "1 supply" or "3 PPAs". */
  public final String count(int count) {
    return Figures.fixed(count, 0) + " " + Labels.lower(count == 1 ? label() : plural());
  }

  /** Its name in results, in JSON and for its icon, such as "on-site". */
  public final String keyword() {
    return ClassNotes.get(eClass, "keyword").orElseThrow();
  }

  /** A sentence on what it is. */
  public final String help() {
    return EcoreUtil.getDocumentation(eClass);
  }

  public final boolean isOffer() {
    return Literals.OFFER.isSuperTypeOf(eClass);
  }

  /** Whether it delivers nothing, and is due on the offtake. */
  public boolean isCharge() {
    return false;
  }

  /** The sources of this kind in a case. */
  public final List<S> in(ProcurementCase root) {
    return root.getSources().stream().filter(type::isInstance).map(type::cast).toList();
  }

  /**
   * A source with a size that suits the case. It has no name and no price, and is not in the case.
   */
  public final S create(ProcurementCase root) {
    S source = type.cast(EcoreUtil.create(eClass));
    TypicalValues typical = new TypicalValues(root);
    typical.startOpen(source);
    start(source, typical);
    return source;
  }

  /** Reads a source back in a supplier's words, such as "PUN + 3.20 €/MWh on all demand". */
  public final String caption(Source source, ProcurementCase root) {
    return wording(source, root).sentence();
  }

  /** The same, with its parts. */
  public final Wording wording(Source source, ProcurementCase root) {
    return describe(type.cast(source), root);
  }

  /** Finds what the ranges of single fields cannot. Those may have faults of their own. */
  public final void check(Source source, Faults faults) {
    inspect(type.cast(source), faults);
    DeliveryTerm.of(source).ifPresent(term -> term.check(faults));
  }

  /** A source of a valid case, as planning sees it. */
  public final SourceTerms terms(Source source, CaseGrid grid) {
    S own = type.cast(source);
    return new SourceTerms(
        label(),
        source.getName(),
        Deals.signing(source),
        sizes(own, grid),
        delivery(own, grid),
        tariff(own, grid));
  }

  /** The runs of periods that its bill is judged on as a whole, such as the years of a band. */
  public final List<List<Period>> judgedTogether(Source source) {
    return runs(type.cast(source));
  }

  /** Whether it cannot be planned without the hours of each cell. */
  public final boolean needsHours(Source source) {
    return countsHours(type.cast(source));
  }

  /** Whether its energy is only hedged, and not delivered. */
  public final boolean isFinancial(Source source) {
    return settlesInMoney(type.cast(source));
  }

  /** A size in words, such as "1.5 MW". */
  public String size(double size) {
    return Figures.upTo(size, 3) + " MW";
  }

  protected abstract void start(S source, TypicalValues typical);

  protected abstract Wording describe(S source, ProcurementCase root);

  protected abstract Sizes sizes(S source, CaseGrid grid);

  protected abstract Delivery delivery(S source, CaseGrid grid);

  protected abstract Tariff tariff(S source, CaseGrid grid);

  protected void inspect(S source, Faults faults) {
    // The ranges of its fields are all the rules that most kinds have.
  }

  protected List<List<Period>> runs(S source) {
    return List.of();
  }

  protected boolean countsHours(S source) {
    return false;
  }

  protected boolean settlesInMoney(S source) {
    return false;
  }
}
