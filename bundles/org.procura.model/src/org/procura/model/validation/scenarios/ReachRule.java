package org.procura.model.validation.scenarios;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.procura.model.Cases;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.Calendars;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.FittedSpan;
import org.procura.model.table.RepeatedWeather;
import org.procura.model.table.ShapeTable;
import org.procura.model.validation.finding.Findings;
import org.procura.model.validation.finding.ValidationRule;

/** The horizon reaches no further than the histories behind its generators and shapes are long. */
public final class ReachRule implements ValidationRule {
  @Override
  public boolean onlyWarns() {
    return true;
  }

  @Override
  public void check(ProcurementCase root, Findings findings) {
    List<DatedPeriod> periods = Calendars.periods(root.getHorizon()).orElse(List.of());
    if (periods.isEmpty()) {
      return;
    }
    Stream.of(root.getConsumer().getGenerator(), root.getMarket().getGenerator())
        .filter(Objects::nonNull)
        .forEach(
            generator ->
                FittedSpan.of(generator)
                    .flatMap(span -> span.overreach(periods.get(periods.size() - 1)))
                    .ifPresent(
                        cause -> findings.warning(generator, Literals.GENERATOR__ORIGIN, cause)));
    ShapeTable shapes = Cases.table(root.getShapes());
    if (periods.size() > periods.get(0).length().perYear() && shapes.names().size() == 1) {
      RepeatedWeather.of(shapes.firstCells().values())
          .ifPresent(cause -> findings.warning(root.getShapes(), Literals.SHAPE_SET__TABLE, cause));
    }
  }
}
