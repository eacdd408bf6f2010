package org.procura.model.io;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.InputException;
import org.procura.model.Cases;
import org.procura.model.Limits;
import org.procura.model.NamedElement;
import org.procura.model.ProcuraFactory;
import org.procura.model.ProcuraPackage.Literals;
import org.procura.model.ProcurementCase;
import org.procura.model.ScenarioKind;
import org.procura.model.ScenarioSet;
import org.procura.model.edit.NewCase;
import org.procura.model.edit.ScenarioEdits;
import org.procura.model.io.data.SavedCsv;
import org.procura.model.io.data.ScenarioCsv;
import org.procura.model.io.data.ScenarioCsvReader;
import org.procura.model.io.data.ShapeCsv;
import org.procura.model.io.xmi.ProcuraResource;
import org.procura.model.meta.Field;
import org.procura.model.table.ShapeTable;
import org.procura.model.validation.CaseValidator;
import org.procura.model.validation.finding.Finding;

/** One of a case's files without the others, as Git hands them over. Each kind reads as a case. */
public enum LoneFile {
  /** The .procura file. Its scenario sets and shapes have no tables. */
  CASE,

  /** A scenario file. Its case has that one set, and the periods and blocks that the file names. */
  SCENARIOS,

  /** A file of shapes. Its case has those, and the periods and blocks that the file names. */
  SHAPES;

  /** The ISO code for no currency, which stands in for that of a case that is not at hand. */
  public static final String NO_CURRENCY = "XXX";

  /** The kind of a file, told by its name in the repository and its content; none for any other. */
  public static Optional<LoneFile> of(String name, Path content) {
    if (name.endsWith("." + CaseFiles.EXTENSION)) {
      return Optional.of(CASE);
    }
    if (ScenarioCsv.hasHeader(content)) {
      return Optional.of(SCENARIOS);
    }
    return ScenarioCsv.startsWith(content, ShapeCsv.KEYS) ? Optional.of(SHAPES) : Optional.empty();
  }

  /** Reads a file, which messages call by the given name. */
  public ProcurementCase read(Path file, String name) throws IOException {
    if (this == CASE) {
      return (ProcurementCase)
          new CaseResource(ProcuraResource.uriOf(file), false).read(file, name);
    }
    List<String> header = new ArrayList<>();
    ProcurementCase root = around(file, name, header);
    if (this == SHAPES) {
      root.setShapes(ProcuraFactory.eINSTANCE.createShapeSet());
      root.getShapes().setTable(ShapeCsv.read(file, Path.of(name), root.getHorizon()));
    } else {
      addScenarios(root, file, name, header);
    }
    return root;
  }

  public byte[] bytes(ProcurementCase root) throws IOException {
    if (this == SCENARIOS) {
      return ScenarioCsv.write(root.getScenarioSets().get(0), root.getHorizon());
    } else if (this == SHAPES) {
      return ShapeCsv.write(root.getShapes().getTable(), root.getHorizon());
    }
    CaseResource resource = new CaseResource(URI.createURI("case." + CaseFiles.EXTENSION));
    resource.getContents().add(EcoreUtil.copy(root));
    return resource.bytes();
  }

  /** The validation errors that can be seen in this file alone. */
  public List<Finding> errors(ProcurementCase root) {
    return CaseValidator.errors(this == SCENARIOS ? withNamedShapes(root) : root).stream()
        .filter(finding -> holder(finding) == this && !isAboutPlant(finding))
        .toList();
  }

  /** Which shapes there are is in another file, so any name must do. */
  private static ProcurementCase withNamedShapes(ProcurementCase root) {
    ShapeTable shapes = ShapeTable.EMPTY;
    for (String name : new HashSet<>(Cases.table(root.getScenarioSets().get(0)).shapes())) {
      shapes = name.isEmpty() ? shapes : shapes.with(name, Map.of());
    }
    ProcurementCase copy = EcoreUtil.copy(root);
    copy.setShapes(ProcuraFactory.eINSTANCE.createShapeSet());
    copy.getShapes().setTable(shapes);
    return copy;
  }

  private static boolean isAboutPlant(Finding finding) {
    return Field.of(finding.element().eClass(), finding.feature())
        .filter(Field::namesPlant)
        .isPresent();
  }

  private static LoneFile holder(Finding finding) {
    return finding.feature() == Literals.SCENARIO_SET__TABLE
        ? SCENARIOS
        : finding.feature() == Literals.SHAPE_SET__TABLE ? SHAPES : CASE;
  }

  /** A case with the cells that a file names. It also collects the file's header. */
  private ProcurementCase around(Path file, String name, List<String> header) throws IOException {
    int period = (this == SHAPES ? ShapeCsv.KEYS : ScenarioCsv.KEYS).indexOf("period");
    Set<String> periods = new LinkedHashSet<>();
    Set<String> blocks = new LinkedHashSet<>();
    try (CsvReader<CsvRecord> csv = new SavedCsv(file).open()) {
      for (CsvRecord record : csv) {
        if (header.isEmpty()) {
          header.addAll(record.getFields());
        } else if (record.getFieldCount() == header.size()
            && (long) periods.size() * blocks.size() <= Limits.CELLS) {
          periods.add(record.getField(period));
          blocks.add(record.getField(period + 1));
        }
      }
    } catch (CsvParseException | UncheckedIOException | IndexOutOfBoundsException e) {
      throw new InputException(
          name, "this is not a valid " + (this == SHAPES ? "shape" : "scenario") + " file");
    }
    ProcurementCase root = NewCase.of(List.copyOf(periods), List.copyOf(blocks), new HashSet<>());
    Cases.all(root, NamedElement.class)
        .forEach(
            each -> each.setId(each.eContainer() == root ? "/" + each.getName() : each.getName()));
    root.setCurrency(NO_CURRENCY);
    return root;
  }

  private static void addScenarios(
      ProcurementCase root, Path file, String name, List<String> header) throws IOException {
    ScenarioSet set = ProcuraFactory.eINSTANCE.createScenarioSet();
    for (ScenarioKind kind : ScenarioKind.VALUES) {
      if (ScenarioCsv.header(kind).size()
          == header.size() - (header.contains(ScenarioCsv.SHAPE) ? 1 : 0)) {
        set.setKind(kind);
      }
    }
    set.setId("/set");
    set.setName(ScenarioEdits.defaultName(set.getKind()));
    set.setTable(new ScenarioCsvReader(Path.of(name), set.getKind(), root.getHorizon()).read(file));
    root.getScenarioSets().add(set);
  }
}
