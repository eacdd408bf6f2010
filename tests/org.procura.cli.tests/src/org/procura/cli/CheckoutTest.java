package org.procura.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** When ./procura builds, and with what, in a checkout whose Maven only prints its options. */
class CheckoutTest {
  private static final String SITE = "SIRIUS_SITE=file:/mirror ";
  private static final List<String> WITH =
      List.of("mvn -Psirius -Dsirius.site=file:/mirror", "run");
  private static final List<String> WITHOUT = List.of("mvn", "run");
  private static final List<String> NO_BUILD = List.of("run");

  @TempDir Path checkout;

  @BeforeEach
  void standIn() throws IOException {
    for (String folder : List.of(".mvn", "bundles", "features", "samples", "docs")) {
      Files.createDirectories(checkout.resolve(folder));
    }
    write("pom.xml", "");
    write("procura", Files.readString(Run.ROOT.resolve("procura")));
    write(
        "releng/scripts/common.sh",
        Files.readString(Run.ROOT.resolve("releng/scripts/common.sh"))
            + "need_packages() { :; }\nneed_maven() { mvn=$root/mvn; }\n");
    write("releng/product/files/procura", "#!/bin/sh\necho run \"$@\"\n");
    write(
        "mvn",
        """
        #!/bin/sh
        rm -rf releng/product/target
        echo mvn $(printf '%s\\n' "$@" | grep sirius)
        [ -z "$OFFLINE" ] && mkdir -p releng/product/target
        """);
  }

  private void write(String name, String text) throws IOException {
    Files.createDirectories(checkout.resolve(name).getParent());
    assertTrue(Files.writeString(checkout.resolve(name), text).toFile().setExecutable(true));
  }

  private List<String> sh(String script) throws IOException {
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", script)
            .directory(checkout.toFile())
            .redirectErrorStream(true);
    builder.environment().remove("SIRIUS_SITE");
    return new String(builder.start().getInputStream().readAllBytes(), StandardCharsets.UTF_8)
        .lines()
        .filter(line -> !line.startsWith("procura: "))
        .toList();
  }

  @Test
  void siriusAndItsSiteAreKeptUntilTheyAreGivenUp() throws IOException {
    assertEquals(WITH, sh(SITE + "./procura --with-sirius"));
    assertEquals(NO_BUILD, sh("./procura"));
    assertEquals(List.of("run a.procura"), sh("./procura a.procura"));

    write("bundles/Changed.java", "");
    assertEquals(List.of(WITH.get(0), "run --version"), sh("./procura --version"));
    assertEquals(NO_BUILD, sh("./procura"));

    assertEquals(List.of("mvn", "run --version"), sh("./procura --without-sirius --version"));
    assertEquals(NO_BUILD, sh("./procura"));
  }

  @Test
  void aBuildWithoutSiriusNamesNoSite() throws IOException {
    assertEquals(WITHOUT, sh(SITE + "./procura"));
  }

  @Test
  void aBuildWithSiriusThatFailedIsNotTriedAgain() throws IOException {
    assertEquals(WITH.subList(0, 1), sh(SITE + "OFFLINE=yes ./procura --with-sirius"));
    assertEquals(WITHOUT, sh("./procura"));
  }
}
