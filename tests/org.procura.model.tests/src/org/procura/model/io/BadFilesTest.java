package org.procura.model.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.SocketTimeoutException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.procura.base.InputException;
import org.procura.model.Limits;
import org.procura.model.ProcurementCase;
import org.procura.model.SmallCase;
import org.procura.model.validation.CaseValidator;

/** Damaged and hostile files give a message with the file, the place and the cause. */
class BadFilesTest {
  @TempDir Path folder;
  private Path file;
  private Path scenarios;

  @BeforeEach
  void save() throws IOException {
    ProcurementCase root = SmallCase.create();
    SmallCase.scenarios(root).setFile("s.csv");
    file = Files.createDirectory(folder.resolve("project")).resolve("c.procura");
    scenarios = file.resolveSibling("s.csv");
    CaseFiles.save(root, file);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      price="44"          | price="4,4"               | "4,4" is not a valid price. Write numbers as 1234.5
      price="44"          | price="NaN"               | "NaN" is not a valid price
      price="44"          | prize="44"                | Contract term has nothing called "prize"
      period="2027-01"    | period="2027-13"          | nothing has the identifier "2027-13"
      period="2027-01"    | period="other.procura#x"  | period must be one identifier in this file
      period="2027-01"    | period="F1"               | is not a valid period
      period="2027-01"    | ``                        | Contract term has no period
      <risk               | <risk href="other.xmi#/"  | links to other files are not allowed
      </horizon>          | </horizont>               | the XML is damaged
      </horizon>          | `~<<<<<<< HEAD~` | the file has Git conflict markers
      file="s.csv"        | file="../s.csv"           | must be the plain name of a .csv file
      file="s.csv"        | file="/etc/s.csv"         | must be the plain name of a .csv file
      file="s.csv"        | file="gone.csv"           | its file gone.csv is missing
      """)
  void aFaultInTheCaseNamesItsLine(String from, String to, String cause) throws IOException {
    String message = refusal(file, from, to.replace("~", "\n"));
    assertTrue(
        message.matches("(?s).*c\\.procura, line \\d+: .*") && message.contains(cause), message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      101,51.5          | 101,x             | line 6: buy_price "x" is not a number
      101,51.5          | 101               | line 6: 6 fields where 7 belong
      mid,0.5,2027-01,F2 | mid,0.4,2027-01,F2 | line 7: scenario "mid" has another probability
      mid,0.5,2027-01,F2 | mid,0.5,2027-01,F1 | line 7: scenario "mid" already has a line
      mid,0.5,2027-01,F2 | mid,0.5,2027-01,F9 | line 7: the case has no cell
      scenario,         | scenari,          | line 1: the header must be
      """)
  void aFaultInTheScenariosNamesItsLine(String from, String to, String cause) throws IOException {
    String message = refusal(scenarios, from, to);
    assertTrue(message.contains("s.csv, " + cause), message);
  }

  @Test
  void aNewerFormatIsRefusedAndLeftAlone() throws IOException {
    String message = refusal(file, "formatVersion=\"3\"", "formatVersion=\"4\" storage=\"yes\"");
    assertTrue(message.contains("a newer Procura saved this file in format 4"), message);
    assertTrue(Files.readString(file).contains("storage=\"yes\""));
  }

  @Test
  void nothingIsFetchedWhileOpening() throws IOException {
    String good = Files.readString(file);
    try (ServerSocket server = new ServerSocket(0, 5, InetAddress.getLoopbackAddress())) {
      String url = "http://localhost:" + server.getLocalPort() + "/x";
      for (List<String> change :
          List.of(
              List.of("<procura:Proc", "<!DOCTYPE a SYSTEM '" + url + "'><procura:Proc", "DOCTYPE"),
              List.of("<risk", "<risk xmlns:x='" + url + "' xmi:type='x:Risk'", "namespace"),
              List.of("urn:procura:case", url, "not a Procura"),
              List.of("<risk", "<risk href='" + url + "#/'", "links"))) {
        Files.writeString(file, good);
        String message = refusal(file, change.get(0), change.get(1));
        assertTrue(message.contains(change.get(2)), message);
      }
      server.setSoTimeout(1);
      assertThrows(SocketTimeoutException.class, server::accept);
    }
  }

  @Test
  void aLinkCannotLeadOutOfTheFolder() throws IOException {
    Files.createSymbolicLink(scenarios, Files.move(scenarios, folder.resolve("outside.csv")));
    String message = assertThrows(InputException.class, () -> CaseFiles.load(file)).getMessage();
    assertTrue(message.contains("leads out of the case's folder"), message);
  }

  @Test
  void sizesBeyondTheLimitsAreRefused() throws IOException {
    String periods =
        IntStream.range(0, Limits.CELLS)
            .mapToObj(i -> "<periods id='p" + i + "'/>")
            .collect(Collectors.joining());
    assertTrue(
        refusal(file, "<horizon>", "<horizon>" + periods)
            .contains("4,004 cells are over the limit"));
    assertTrue(
        refusal(file, "<horizon>", "<horizon>" + "<periods/>".repeat(Limits.ELEMENTS))
            .contains("600,000 elements"));
    try (RandomAccessFile sparse = new RandomAccessFile(file.toFile(), "rw")) {
      sparse.setLength(Limits.CASE_FILE_BYTES + 1L);
    }
    assertTrue(
        assertThrows(InputException.class, () -> CaseFiles.load(file))
            .getMessage()
            .contains("over the limit"));
  }

  /** Whatever loads must also validate, save and load again. */
  @Test
  void randomDamageGivesACaseOrAMessage() throws IOException {
    Random random = new Random(1);
    Map<Path, String> good =
        Map.of(file, Files.readString(file), scenarios, Files.readString(scenarios));
    int refused = 0;
    for (int round = 0; round < 1500; round++) {
      Path target = round % 3 == 0 ? scenarios : file;
      Files.write(target, DamageGuard.of(good.get(target), random));
      try {
        ProcurementCase root = CaseFiles.load(file);
        if (CaseValidator.errors(root).isEmpty() && round % 4 == 0) {
          CaseFiles.save(root, folder.resolve("again.procura"));
          assertEquals(
              Fingerprint.of(root),
              Fingerprint.of(CaseFiles.load(folder.resolve("again.procura"))));
        }
      } catch (InputException e) {
        refused++;
        assertTrue(
            e.getMessage().matches("(?s).*(c\\.procura|s\\.csv)[:,] .+")
                && !e.getMessage().contains("Exception"),
            e.getMessage());
      }
      Files.writeString(target, good.get(target));
    }
    assertTrue(refused > 500 && refused < 1500, "refused " + refused);
  }

  private String refusal(Path target, String from, String to) throws IOException {
    Files.writeString(
        target,
        Files.readString(target).replaceFirst(Pattern.quote(from), Matcher.quoteReplacement(to)));
    return assertThrows(InputException.class, () -> CaseFiles.load(file)).getMessage();
  }
}
