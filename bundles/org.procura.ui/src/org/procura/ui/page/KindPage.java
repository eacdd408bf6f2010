package org.procura.ui.page;

import org.eclipse.emf.ecore.EObject;
import org.procura.model.CellValue;
import org.procura.model.ClassNotes;
import org.procura.model.ProcurementCase;
import org.procura.model.source.SourceKind;

/** The page of one kind of source, which a case has while it has sources of that kind. */
abstract class KindPage implements CasePage {
  private final SourceKind<?> kind;

  KindPage(SourceKind<?> kind) {
    this.kind = kind;
  }

  static KindPage of(SourceKind<?> kind) {
    boolean byCell =
        ClassNotes.cellList(kind.eClass()).filter(list -> !ClassNotes.isSparse(list)).isPresent();
    return byCell ? new TermsPage(kind) : new QuotesPage(kind);
  }

  final SourceKind<?> kind() {
    return kind;
  }

  @Override
  public final boolean shows(EObject element) {
    return (element instanceof CellValue ? element.eContainer() : element).eClass()
        == kind.eClass();
  }

  @Override
  public final boolean isWanted(ProcurementCase root) {
    return !kind.in(root).isEmpty();
  }
}
