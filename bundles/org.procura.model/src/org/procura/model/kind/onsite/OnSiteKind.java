package org.procura.model.kind.onsite;

import java.util.Objects;
import org.procura.model.OnSitePlant;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.source.CaseGrid;
import org.procura.model.source.SourceKind;
import org.procura.model.source.TypicalValues;
import org.procura.model.source.Wording;
import org.procura.problem.source.Delivery;
import org.procura.problem.source.FixedPrices;
import org.procura.problem.source.Sizes;
import org.procura.problem.source.Tariff;

/** An on-site plant leaves nothing to decide, and costs nothing to run. */
public final class OnSiteKind extends SourceKind<OnSitePlant> {
  public OnSiteKind() {
    super(OnSitePlant.class, Literals.ON_SITE_PLANT);
  }

  @Override
  protected void start(OnSitePlant plant, TypicalValues typical) {
    plant.setPlant(typical.plant());
    plant.setCapacity(typical.power(0.5));
  }

  @Override
  protected Wording describe(OnSitePlant plant, ProcurementCase root) {
    String size = size(plant.getCapacity());
    String what = Objects.requireNonNullElse(plant.getPlant(), "a plant") + " behind the meter";
    return new Wording(size + " of " + what, "", size, what);
  }

  @Override
  protected Sizes sizes(OnSitePlant plant, CaseGrid grid) {
    return Sizes.one(plant.getCapacity(), plant.getCapacity(), 0);
  }

  @Override
  protected Delivery delivery(OnSitePlant plant, CaseGrid grid) {
    return Delivery.plant(
        Delivery.Route.BEHIND_METER, grid.all(1), plant.getPlant(), Double.NEGATIVE_INFINITY);
  }

  @Override
  protected Tariff tariff(OnSitePlant plant, CaseGrid grid) {
    return new FixedPrices(grid.all(0));
  }

  @Override
  protected boolean countsHours(OnSitePlant plant) {
    return true;
  }
}
