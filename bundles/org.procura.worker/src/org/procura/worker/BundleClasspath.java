package org.procura.worker;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;

/** Flattens a bundle's wiring into a class path. It is a class apart because it needs OSGi. */
final class BundleClasspath {
  private BundleClasspath() {}

  static String of(Class<?> member) throws IOException {
    Set<Bundle> bundles = new LinkedHashSet<>();
    collect(FrameworkUtil.getBundle(member), bundles);
    Properties development = development();
    List<String> entries = new ArrayList<>();
    for (Bundle bundle : bundles) {
      File file = bundle.adapt(File.class);
      if (file == null) {
        throw new IOException("The bundle " + bundle.getSymbolicName() + " is not on disk.");
      }
      entries.add(file.getAbsolutePath());
      for (String folder : development.getProperty(bundle.getSymbolicName(), "").split(",")) {
        if (!folder.isEmpty()) {
          entries.add(file.toPath().resolve(folder).toAbsolutePath().toString());
        }
      }
    }
    return String.join(File.pathSeparator, entries);
  }

  private static void collect(Bundle bundle, Set<Bundle> found) {
    if (bundle.getBundleId() == 0 || !found.add(bundle)) {
      return;
    }
    BundleWiring wiring = bundle.adapt(BundleWiring.class);
    for (String kind : List.of("osgi.wiring.bundle", "osgi.wiring.package")) {
      wiring.getRequiredWires(kind).forEach(wire -> collect(wire.getProvider().getBundle(), found));
    }
    wiring
        .getProvidedWires("osgi.wiring.host")
        .forEach(wire -> found.add(wire.getRequirer().getBundle()));
  }

  /** A launch from the IDE keeps classes in output folders, which this file lists. */
  private static Properties development() throws IOException {
    Properties folders = new Properties();
    String list = System.getProperty("osgi.dev", "");
    if (list.startsWith("file:")) {
      try (InputStream in = new URL(list).openStream()) {
        folders.load(in);
      }
    }
    return folders;
  }
}
