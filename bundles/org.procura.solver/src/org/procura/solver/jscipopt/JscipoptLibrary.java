package org.procura.solver.jscipopt;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.procura.base.Refusal;
import org.procura.solver.SolverException;

/** The classes and the native library of a user's JSCIPOpt, reached by reflection. */
public final class JscipoptLibrary {
  private static final String JAR = "scip.jar";
  private static final String LIBRARY = System.mapLibraryName("jscip");

  private final Path folder;
  private final Loader loader;
  private final Map<String, Method> methods = new ConcurrentHashMap<>();

  /** Runs inside JSCIPOpt's class loader, since a native library belongs to its caller's loader. */
  public static final class Linker {
    private Linker() {}

    public static void link(String file) {
      System.load(file);
    }
  }

  private static final class Loader extends URLClassLoader {
    Loader(URL jar) {
      super(new URL[] {jar}, ClassLoader.getPlatformClassLoader());
      // JSCIPOpt checks SCIP's return codes only with assert.
      setPackageAssertionStatus("jscip", true);
    }

    Class<?> copyOf(Class<?> original) throws IOException {
      String resource = "/" + original.getName().replace('.', '/') + ".class";
      try (InputStream content = original.getResourceAsStream(resource)) {
        byte[] bytes = content.readAllBytes();
        return defineClass(original.getName(), bytes, 0, bytes.length);
      }
    }
  }

  /** Where the two files of an installation really are. */
  public record Location(Path jar, Path library) {
    public static Location in(Path folder) {
      return new Location(find(folder, JAR), find(folder, LIBRARY));
    }

    /** Looks in the folder and where JSCIPOpt's own build leaves its files. */
    private static Path find(Path folder, String name) {
      try {
        for (String place : List.of("", "Release", "build/Release", "build", "lib")) {
          Path file = folder.resolve(place).resolve(name);
          if (Files.isRegularFile(file)) {
            return file.toRealPath();
          }
        }
      } catch (IOException failure) {
        throw new SolverException(folder + " cannot be read: " + failure.getMessage(), failure);
      }
      throw new SolverException(
          String.format(
              "There is no %s in %s. Build JSCIPOpt as its INSTALL.md describes, and name the"
                  + " folder that holds %s and %s.",
              name, folder, JAR, LIBRARY));
    }
  }

  JscipoptLibrary(Location location) {
    Path jar = location.jar();
    Path library = location.library();
    folder = jar.getParent();
    try {
      loader = new Loader(jar.toUri().toURL());
      type("Scip");
      loader.copyOf(Linker.class).getMethod("link", String.class).invoke(null, library.toString());
    } catch (InvocationTargetException failure) {
      throw new SolverException(
          "JSCIPOpt's native library cannot be loaded: "
              + failure.getCause().getMessage()
              + ". It must be built for this machine, and the SCIP library that it was built"
              + " against must be on the library path.",
          failure);
    } catch (IOException | ReflectiveOperationException failure) {
      throw mismatch(failure);
    }
  }

  Class<?> type(String name) {
    try {
      return loader.loadClass("jscip." + name);
    } catch (ClassNotFoundException | LinkageError failure) {
      throw mismatch(failure);
    }
  }

  Object newScip() {
    try {
      return type("Scip").getConstructor().newInstance();
    } catch (ReflectiveOperationException | LinkageError failure) {
      throw mismatch(failure);
    }
  }

  Object constant(String type, String name) {
    try {
      return type(type).getField(name).get(null);
    } catch (ReflectiveOperationException | LinkageError failure) {
      throw mismatch(failure);
    }
  }

  /** Calls a method of jscip.Scip. */
  Object call(Object scip, String method, Object... arguments) {
    try {
      return methods.computeIfAbsent(method, this::method).invoke(scip, arguments);
    } catch (InvocationTargetException failure) {
      if (failure.getCause() instanceof AssertionError) {
        String subject = method.endsWith("Param") ? " of " + arguments[0] : "";
        throw new SolverException(
            "SCIP reported an error in JSCIPOpt's " + method + subject + ".", failure);
      }
      throw mismatch(failure.getCause());
    } catch (IllegalAccessException | Refusal failure) {
      throw mismatch(failure);
    }
  }

  private Method method(String name) {

    return Arrays.stream(type("Scip").getMethods())
        .filter(method -> method.getName().equals(name))
        .findFirst()
        .orElseThrow(() -> mismatch(new NoSuchMethodException("jscip.Scip." + name)));
  }

  private SolverException mismatch(Throwable cause) {
    return new SolverException(
        "The JSCIPOpt in "
            + folder
            + " is too old, damaged, or its "
            + JAR
            + " and "
            + LIBRARY
            + " do not belong together ("
            + cause
            + "). Build both afresh from one version of May 2025 or later, for Java 17.",
        cause);
  }
}
