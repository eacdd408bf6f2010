package org.procura.analysis.position;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.Refusal;
import org.procura.model.Cases;
import org.procura.model.NamedElement;
import org.procura.model.Offer;
import org.procura.model.ProcurementCase;
import org.procura.model.edit.Agreement;
import org.procura.model.edit.DealEdits;
import org.procura.model.io.Fingerprint;
import org.procura.model.kind.SourceKinds;
import org.procura.model.result.Result;
import org.procura.model.result.ResultCell;
import org.procura.model.result.SourcePlan;
import org.procura.model.result.SourceRole;
import org.procura.model.source.Deals;
import org.procura.model.source.OfferState;
import org.procura.problem.Problem;
import org.procura.problem.source.SigningChoice;
import org.procura.problem.source.SourceTerms;
import org.procura.solving.current.SolvedCase;
import org.procura.solving.translate.ProblemTranslation;

/**
 * Some offers of a plan, to be signed together.
 *
 * @param offers their parts in the result
 */
public record Tranche(SolvedCase solved, List<SourcePlan> offers) {
  private static final int FAULTS_NAMED = 3;

  /** All that a plan takes anything from, and that are no deals yet. */
  public static Tranche of(SolvedCase solved) {
    return new Tranche(
        solved,
        solved.requireSameData().result().getSources().stream()
            .filter(source -> source.isSigned() && !source.isDeal())
            .filter(
                source ->
                    source.isSetSize()
                        ? source.getSize() > Cover.NOTHING
                        : source.getEnergy().stream().anyMatch(energy -> energy > Cover.NOTHING))
            .toList());
  }

  /**
   * Only the offers with these names.
   *
   * @throws Refusal if one of them cannot be signed
   */
  public Tranche only(List<String> names) {
    for (String name : names) {
      if (offers.stream().noneMatch(offer -> name.equals(offer.getName()))) {
        throw new Refusal(
            obstacle(name)
                + (offers.isEmpty()
                    ? ""
                    : offers.stream()
                        .map(offer -> '"' + offer.getName() + '"')
                        .collect(Collectors.joining(", ", " The plan chooses ", "."))));
      }
    }
    return new Tranche(
        solved, offers.stream().filter(offer -> names.contains(offer.getName())).toList());
  }

  /**
   * Returns these offers, if their plan keeps the case's limits as they now stand.
   *
   * @throws Refusal if it does not, since its deals could then leave the case without any plan
   */
  public Tranche requireWithinLimits() {
    List<String> broken = solved.brokenLimits();
    if (!broken.isEmpty()) {
      throw new Refusal(
          "The plan breaks the case's limits as they now stand, so nothing can be signed. Solve the case again. In this plan: "
              + String.join(" ", broken.subList(0, Math.min(FAULTS_NAMED, broken.size()))));
    }
    return this;
  }

  /**
   * Adds the deals to the case, and pairs it with the result as that reads then. The same plan
   * still holds, but for the rounding of sizes. What one more MWh costs, and what other plans
   * would, is no longer known. A signed sale lowers a hedge limit that the deals had raised, and if
   * the rest of the plan then breaks it, the result is out of date.
   *
   * @param root the case that was paired with the plan, and not its snapshot
   * @throws Refusal if it has changed since, or the plan breaks its limits; nothing is signed then
   */
  public SolvedCase sign(ProcurementCase root, LocalDate day) {
    requireSignable(root);
    Result after = TradableSizes.of(solved, offers);
    for (SourcePlan chosen : offers) {
      Offer offer = AgreedDeals.offer(root, chosen.getElementId());
      SourcePlan taken = after.getSources().get(solved.result().getSources().indexOf(chosen));
      Offer deal = DealEdits.sign(offer, taken, day);
      SourcePlan made = EcoreUtil.copy(taken);
      made.setElementId(deal.getId());
      made.setName(deal.getName());
      made.setDeal(true);
      made.setSignedFrom(offer.getId());
      after.getSources().add(made);
      close(taken);
      taken.setState(OfferState.TAKEN.keyword());
    }
    List<String> order =
        Stream.concat(SourceKinds.sources(root).stream(), Stream.of(root.getMarket()))
            .map(NamedElement::getId)
            .toList();
    ECollections.sort(
        after.getSources(),
        Comparator.comparingInt(source -> order.indexOf(source.getElementId())));
    after.getCells().forEach(ResultCell::unsetMarginalCost);
    after.getSources().forEach(SourcePlan::unsetFairChange);
    after.getSources().forEach(SourcePlan::unsetWorthToPlan);
    after.setComparison(null);
    after.setInputs(null);
    after.setFormatVersion(Cases.FORMAT_VERSION);
    after.setFingerprint(Fingerprint.of(root));
    SolvedCase signed = SolvedCase.of(root, after);
    return offers.stream().anyMatch(SourcePlan::isSale) && !signed.brokenLimits().isEmpty()
        ? SolvedCase.of(root, solved.result())
        : signed;
  }

  /** A sentence for the user, where signing has not left the plan the best that there is. */
  public Optional<String> whySolveAgain(SolvedCase signed) {
    if (!signed.hasSameData()) {
      return Optional.of(
          "Solve the case again, since the rest of the plan now breaks a hedge limit.");
    }
    return Optional.of(freedIn(signed))
        .filter(freed -> !freed.isEmpty())
        .map(
            freed ->
                "A new solve may find a better plan, since there is now more room for \""
                    + String.join("\", \"", freed)
                    + "\".");
  }

  /**
   * The names of the open offers that signing has given more room, so that a new solve may beat the
   * plan. They are bids for what has now been bought, and successors of a deal in its group.
   */
  private List<String> freedIn(SolvedCase signed) {
    Problem before = ProblemTranslation.of(solved.root());
    Problem after = ProblemTranslation.of(signed.root());
    List<String> groups =
        offers.stream()
            .map(chosen -> Deals.group(AgreedDeals.offer(solved.root(), chosen.getElementId())))
            .filter(group -> !group.isEmpty())
            .toList();
    return after.sources().stream()
        .filter(source -> !source.isDeal() && source.commitment() != SigningChoice.EXCLUDED)
        .filter(source -> source.signing().filter(own -> own.barredBy().isEmpty()).isPresent())
        .filter(
            source ->
                groups.contains(source.signing().orElseThrow().group())
                    || source.isSale() && sellable(source, after) > sellable(source, before))
        .map(SourceTerms::name)
        .toList();
  }

  /** The most MW of a bid that the deals back. */
  private static double sellable(SourceTerms bid, Problem problem) {
    return Math.min(bid.sizes().most().get(0), problem.mostUnwound(bid));
  }

  /**
   * The same on agreed terms, after which the case must be solved again.
   *
   * @param agreed by the identifier of an offer; one that has none is signed as planned
   * @return the deals
   */
  public List<Offer> sign(ProcurementCase root, Map<String, Agreement> agreed, LocalDate day) {
    requireSignable(root);
    return AgreedDeals.sign(
        root,
        tradable().stream()
            .map(
                chosen ->
                    new AgreedDeals.Order(
                        chosen.getElementId(),
                        Optional.of(chosen),
                        agreed.getOrDefault(chosen.getElementId(), Agreement.AS_PLANNED)))
            .toList(),
        day);
  }

  /** The offers with the sizes that their deals will have. */
  public List<SourcePlan> tradable() {
    Result rounded = TradableSizes.of(solved, offers);
    return offers.stream()
        .map(offer -> rounded.getSources().get(solved.result().getSources().indexOf(offer)))
        .toList();
  }

  private void requireSignable(ProcurementCase root) {
    if (!solved.isSameAs(SolvedCase.of(root, solved.result()))) {
      throw new Refusal("The case has changed since its plan was looked at. Solve it again.");
    }
    requireWithinLimits();
  }

  private static void close(SourcePlan offer) {
    offer.setSigned(false);
    offer.setFixedCost(0);
    offer.setIncludedCharges(0);
    if (offer.isSetSize()) {
      offer.setSize(0);
    }
    Stream.of(offer.getEnergy(), offer.getCost(), offer.getHedge())
        .forEach(numbers -> Collections.fill(numbers, 0.0));
  }

  private String obstacle(String name) {
    String quoted = '"' + name + '"';
    return solved.result().getSources().stream()
        .filter(source -> source.getRole() == SourceRole.OFFER && name.equals(source.getName()))
        .findFirst()
        .map(
            offer ->
                offer.isDeal()
                    ? quoted + " is a deal already."
                    : offer.getLapse() != null
                        ? quoted + " has lapsed: " + offer.getLapse() + "."
                        : "The plan takes nothing from " + quoted + ", so it has no size to sign.")
        .orElse("The case has no offer called " + quoted + ".");
  }
}
