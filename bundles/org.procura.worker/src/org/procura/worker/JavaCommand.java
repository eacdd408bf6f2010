package org.procura.worker;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The command that starts another JVM on the same code as this one. */
public final class JavaCommand {
  /**
   * The optimising compiler gets only the hottest code, and so leaves the cores to the solve. The
   * launchers say the same.
   */
  public static final List<String> LATE_COMPILER =
      List.of(
          "-XX:Tier4InvocationThreshold=100000",
          "-XX:Tier4MinInvocationThreshold=2000",
          "-XX:Tier4CompileThreshold=200000",
          "-XX:Tier4BackEdgeThreshold=1000000");

  private JavaCommand() {}

  /** A crash report goes to the scratch folder, not to wherever the user happens to be. */
  public static List<String> of(Class<?> main, Path scratch) throws IOException {
    List<String> command = new ArrayList<>();
    command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
    command.add("-XX:+UseSerialGC");
    command.addAll(LATE_COMPILER);
    command.add("--enable-native-access=ALL-UNNAMED");
    command.add("-XX:ErrorFile=" + scratch.resolve("crash.log").toString().replace("%", "%%"));
    Arrays.stream(System.getenv().getOrDefault("PROCURA_JAVA_OPTIONS", "").split("\\s+"))
        .filter(option -> !option.isEmpty())
        .forEach(command::add);
    command.addAll(List.of("-cp", classpath(main), main.getName()));
    return command;
  }

  /** Inside OSGi, the bundle of a class and all that it is wired to; outside, this JVM's own. */
  public static String classpath(Class<?> member) throws IOException {
    return JavaCommand.class.getClassLoader() == ClassLoader.getSystemClassLoader()
        ? System.getProperty("java.class.path")
        : BundleClasspath.of(member);
  }
}
