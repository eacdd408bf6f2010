package org.procura.git.compare;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.model.Cases;
import org.procura.model.Contract;
import org.procura.model.ContractTerm;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioSet;
import org.procura.model.table.ScenarioTable;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;
import org.procura.tables.cases.CaseImport;

/** A base case and two copies of it to edit. */
record Versions(ProcurementCase base, ProcurementCase ours, ProcurementCase theirs) {
  static Versions ofTiny() {
    return of("tests/cases/tiny");
  }

  static Versions of(String tables) {
    try {
      ProcurementCase base =
          CaseImport.read(
                  Path.of(System.getProperty("procura.root"), tables), CaseImport.Options.UNSTATED)
              .root();
      return new Versions(base, EcoreUtil.copy(base), EcoreUtil.copy(base));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  static ContractTerm term(ProcurementCase root, int contract, int cell) {
    return Cases.all(root, Contract.class).get(contract).getTerms().get(cell);
  }

  static void table(ProcurementCase root, UnaryOperator<ScenarioTable.Builder> edit) {
    ScenarioSet set = root.getScenarioSets().get(0);
    set.setTable(edit.apply(set.getTable().edit()).build());
  }

  CaseMerge.Outcome merge(Side side) {
    return CaseMerge.of(base, ours, theirs, conflict -> side);
  }

  List<String> conflicts() {
    return merge(Side.OURS).conflicts().stream().map(Conflict::toString).toList();
  }

  /** How the merged case differs from the base. It must be valid. */
  List<String> merged(Side side) {
    ProcurementCase merged = merge(side).merged();
    assertEquals(List.of(), CaseValidator.errors(merged).stream().map(Finding::message).toList());
    return CaseDiff.of(base, merged);
  }
}
