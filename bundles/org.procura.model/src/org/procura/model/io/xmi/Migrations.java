package org.procura.model.io.xmi;

import java.util.List;
import org.procura.model.ProcurementCase;

/**
 * Brings an older file up to date in memory, as EMF reads it. The file itself changes only when it
 * is saved.
 *
 * @param steps the first turns format 1 into format 2, and so on
 */
record Migrations(List<Migration> steps) {
  static final Migrations ALL = new Migrations(List.of(new OneListOfSources(), new RecordedTies()));

  /** The version that the last step leads to. */
  int latest() {
    return steps.size() + 1;
  }

  /** Takes a tag from a file of this version through all later steps. */
  Migration.Tag upgrade(Migration.Tag tag, int version) {
    Migration.Tag next = tag;
    for (Migration step : steps.subList(version - 1, steps.size())) {
      next = step.apply(next);
    }
    return tag.depth() == 1 ? next.with("formatVersion", Integer.toString(latest())) : next;
  }

  /** Lets all later steps finish a case of this version. */
  void finish(ProcurementCase root, int version) {
    steps.subList(version - 1, steps.size()).forEach(step -> step.finish(root));
  }
}
