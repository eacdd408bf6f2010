package org.procura.model.edit;

import org.procura.model.Cases;
import org.procura.model.DemandChange;
import org.procura.model.DemandGenerator;
import org.procura.model.ProcuraFactory;

/** Edits of the changes of consumption that a buyer knows of. */
public final class DemandChanges {
  private DemandChanges() {}

  /** Adds a change that has no size yet. */
  public static DemandChange add(DemandGenerator generator, String name, String from) {
    DemandChange change =
        Names.christen(
            ProcuraFactory.eINSTANCE.createDemandChange(),
            Names.free(name, generator.getChanges()),
            Cases.of(generator));
    change.setFrom(from);
    generator.getChanges().add(change);
    return change;
  }
}
