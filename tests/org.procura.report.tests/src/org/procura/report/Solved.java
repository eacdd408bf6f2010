package org.procura.report;

import java.io.IOException;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.function.Consumer;
import javax.xml.parsers.DocumentBuilderFactory;
import javax.xml.parsers.ParserConfigurationException;
import org.procura.model.ProcurementCase;
import org.procura.model.result.Result;
import org.procura.planning.search.Monitor;
import org.procura.planning.search.SolveOptions;
import org.procura.solving.CaseSolver;
import org.procura.solving.current.SolvedCase;
import org.procura.solving.run.InfeasibleException;
import org.procura.solving.run.RunRequest;
import org.procura.tables.cases.CaseImport;
import org.xml.sax.InputSource;
import org.xml.sax.SAXException;

/** A reference case with its result. */
public record Solved(ProcurementCase root, Result result) {
  public static Solved reference(String name, Consumer<ProcurementCase> change)
      throws IOException, InfeasibleException {
    Path tables = Path.of(System.getProperty("procura.root"), "tests", "cases", name);
    ProcurementCase root = CaseImport.read(tables, CaseImport.Options.UNSTATED).root();
    change.accept(root);
    return new Solved(root, CaseSolver.solve(root, RunRequest.DEFAULT, Monitor.SILENT));
  }

  /** A reference tender, solved exactly as it states. */
  public static Solved tender(String name, boolean compared, Consumer<ProcurementCase> change)
      throws IOException, InfeasibleException {
    ProcurementCase root =
        CaseImport.read(
                Path.of(System.getProperty("procura.root"), "tests", "tenders", name),
                CaseImport.Options.UNSTATED)
            .root();
    change.accept(root);
    return of(root, compared);
  }

  /** A case with a date, deals, sales and charges. */
  public static Solved book(String name) throws IOException, InfeasibleException {
    return of(
        CaseImport.read(
                Path.of(System.getProperty("procura.root"), "tests", "books", name),
                CaseImport.Options.UNSTATED)
            .root(),
        false);
  }

  public static Solved of(ProcurementCase root, boolean compared) throws InfeasibleException {
    return new Solved(
        root,
        CaseSolver.solve(
            root,
            RunRequest.of(root.getRisk(), SolveOptions.DEFAULT.withGap(1e-7))
                .withComparison(compared),
            Monitor.SILENT));
  }

  /** The case as it is now, with the result. */
  public SolvedCase paired() {
    return SolvedCase.of(root, result);
  }

  /** The tiny case, with a contract whose name is markup. */
  public static Solved tiny() throws IOException, InfeasibleException {
    return reference("tiny", root -> root.getSources().get(0).setName("<b>&</b>"));
  }

  /** All the text of an SVG, which must be well-formed. */
  public static String textOf(String svg)
      throws IOException, SAXException, ParserConfigurationException {
    return DocumentBuilderFactory.newDefaultNSInstance()
        .newDocumentBuilder()
        .parse(new InputSource(new StringReader(svg)))
        .getDocumentElement()
        .getTextContent();
  }
}
