package org.procura.cli.kinds;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.procura.model.OnSitePlant;
import org.procura.model.kind.onsite.OnSiteKind;
import org.procura.model.source.SourceKind;
import org.procura.model.validation.CaseValidator;
import org.procura.scenarios.Generators;

class OnSiteKindTest extends KindKit<OnSitePlant> {
  @Override
  SourceKind<OnSitePlant> kind() {
    return new OnSiteKind();
  }

  @Override
  void fillIn(OnSitePlant plant) {
    plant.setPlant("solar");
    plant.setCapacity(1.5);
  }

  @Override
  String caption() {
    return "1.5 MW of solar behind the meter";
  }

  @Test
  void solarOutputThatTheGeneratorTakesOffTooIsAWarning() {
    new Generators(root).demand().getCells().get(0).setSolar(5);
    assertTrue(
        CaseValidator.validate(root).stream()
            .anyMatch(
                finding -> !finding.error() && finding.message().contains("may count twice")));
  }
}
