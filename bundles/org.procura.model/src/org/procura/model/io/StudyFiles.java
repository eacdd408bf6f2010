package org.procura.model.io;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.files.AtomicFiles;
import org.procura.model.Cases;
import org.procura.model.io.xmi.ProcuraResource;
import org.procura.model.study.Study;
import org.procura.model.study.StudyFactory;
import org.procura.model.study.StudyPackage;

/** Loads and saves studies. */
public final class StudyFiles {
  public static final String EXTENSION = "procura-study";

  private StudyFiles() {}

  /** A study with no cases and no experiments. */
  public static Study create() {
    Study study = StudyFactory.eINSTANCE.createStudy();
    study.setFormatVersion(Cases.FORMAT_VERSION);
    return study;
  }

  public static Study load(Path file) throws IOException {
    return (Study) resource(ProcuraResource.uriOf(file)).read(file);
  }

  public static void save(Study study, Path file) throws IOException {
    AtomicFiles.write(file, holding(study, ProcuraResource.uriOf(file)).bytes());
  }

  /** The content as it would be saved. */
  public static byte[] bytes(Study study) throws IOException {
    return holding(study, URI.createURI("study." + EXTENSION)).bytes();
  }

  private static ProcuraResource holding(Study study, URI uri) {
    ProcuraResource resource = resource(uri);
    resource.getContents().add(EcoreUtil.copy(study));
    return resource;
  }

  static ProcuraResource resource(URI uri) {
    return new ProcuraResource(uri, StudyPackage.Literals.STUDY);
  }
}
