package org.procura.worker;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.BinaryResourceImpl;

/**
 * A model on its way to the other process, in EMF's binary form. That is several times quicker than
 * a saved file and is not checked, so it is only for two processes of the same build.
 */
final class ModelParcel {
  static final String EXTENSION = ".parcel";

  private ModelParcel() {}

  /** Takes over a model that has no other use. */
  static void write(EObject copy, Path file) throws IOException {
    Resource resource = blank();
    resource.getContents().add(copy);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    resource.save(bytes, null);
    Files.write(file, bytes.toByteArray());
  }

  /** Naming the root's class also makes sure that EMF knows its package. */
  static EObject read(Path file, EClass root) throws IOException {
    Resource resource = blank();
    resource.load(new ByteArrayInputStream(Files.readAllBytes(file)), null);
    if (resource.getContents().isEmpty() || !root.isInstance(resource.getContents().get(0))) {
      throw new IOException(file + " holds no " + root.getName());
    }
    return resource.getContents().get(0);
  }

  private static Resource blank() {
    return new BinaryResourceImpl(URI.createURI("model" + EXTENSION));
  }
}
