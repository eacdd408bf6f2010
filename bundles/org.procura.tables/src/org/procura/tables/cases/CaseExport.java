package org.procura.tables.cases;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.InputException;
import org.procura.base.files.AtomicFiles;
import org.procura.model.ProcurementCase;
import org.procura.model.calendar.MadeFor;
import org.procura.model.source.Deals;
import org.procura.sheets.StreamedTable;
import org.procura.sheets.TableWriter;

/** The tables of a case, made ready to write, so that the user can first be asked about losses. */
public final class CaseExport {
  private final Map<Path, byte[]> files = new LinkedHashMap<>();
  private final List<Path> stale = new ArrayList<>();

  private CaseExport() {}

  /** Prepares one workbook if the target ends in .xlsx, and a folder of CSV files otherwise. */
  public static CaseExport prepare(ProcurementCase root, Path target) throws IOException {
    if (!MadeFor.misfits(root).isEmpty()) {
      throw new InputException(
          target,
          "tables cannot say that "
              + MadeFor.words(MadeFor.misfits(root).keySet())
              + " no longer fit the horizon. Fit them again first");
    }
    // A deal must not grow with a period that is added to the tables.
    ProcurementCase copy = EcoreUtil.copy(root);
    Deals.fixTerms(copy);
    List<StreamedTable> tables = ExportedTables.of(copy);
    if (tables.stream().map(StreamedTable::name).distinct().count() < tables.size()) {
      throw new InputException(target, "tables cannot hold two scenario sets of one kind");
    }
    CaseExport export = new CaseExport();
    if (target.toString().matches("(?is).*\\.xlsx")) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      TableWriter.writeWorkbook(tables, out);
      export.files.put(target, out.toByteArray());
    } else if (!Files.isDirectory(target)
        && (Files.exists(target) || target.toString().matches("(?is).*\\.(csv|xls|ods|procura)"))) {
      throw new InputException(
          target, "tables go to a folder, or to a workbook whose name ends in .xlsx");
    } else {
      export.prepareFolder(tables, target);
    }
    return export;
  }

  private void prepareFolder(List<StreamedTable> tables, Path folder) throws IOException {
    for (StreamedTable table : tables) {
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      TableWriter.writeCsv(table, new OutputStreamWriter(out, StandardCharsets.UTF_8));
      String text = out.toString(StandardCharsets.UTF_8);
      // Excel reads accents right only after a byte-order mark; plain ASCII needs none.
      files.put(
          folder.resolve(table.name() + ".csv"),
          (text.length() == out.size() ? text : '\uFEFF' + text).getBytes(StandardCharsets.UTF_8));
    }
    if (Files.isDirectory(folder)) {
      TableSource.files(folder).stream()
          .filter(
              file ->
                  CaseTable.named(TableSource.name(file)).isPresent() && !files.containsKey(file))
          .forEach(stale::add);
    }
  }

  /** The files that will be written. */
  public List<Path> files() {
    return List.copyOf(files.keySet());
  }

  /**
   * The existing files whose content would be lost: those replaced by other content, and other
   * tables of a case, which are deleted because an import would mix them in.
   */
  public List<Path> losses() throws IOException {
    List<Path> losses = new ArrayList<>(stale);
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      if (Files.exists(file.getKey(), LinkOption.NOFOLLOW_LINKS)
          && !holds(file.getKey(), file.getValue())) {
        losses.add(file.getKey());
      }
    }
    return losses.stream().sorted().toList();
  }

  /** Writes the tables, whatever {@link #losses} says. */
  public void write() throws IOException {
    for (Map.Entry<Path, byte[]> file : files.entrySet()) {
      Files.createDirectories(file.getKey().toAbsolutePath().getParent());
      AtomicFiles.write(file.getKey(), file.getValue());
    }
    for (Path file : stale) {
      // Where letter case does not count, a stale name may be that of a file just written.
      if (files.keySet().stream().noneMatch(written -> isSame(written, file))) {
        Files.deleteIfExists(file);
      }
    }
  }

  private static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException gone) {
      return false;
    }
  }

  private static boolean holds(Path file, byte[] content) throws IOException {
    return Files.isRegularFile(file)
        && Files.size(file) == content.length
        && Arrays.equals(Files.readAllBytes(file), content);
  }
}
