package org.procura.worker;

import java.io.IOException;

/** The class path on which another JVM finds the same code as this one. */
public final class WorkerClasspath {
  private WorkerClasspath() {}

  /** Inside OSGi, this bundle and all that it is wired to; outside, this JVM's own class path. */
  public static String get() throws IOException {
    return of(WorkerClasspath.class);
  }

  /** The same for the bundle of another class. */
  public static String of(Class<?> member) throws IOException {
    return WorkerClasspath.class.getClassLoader() == ClassLoader.getSystemClassLoader()
        ? System.getProperty("java.class.path")
        : BundleClasspath.of(member);
  }
}
