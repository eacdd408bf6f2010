package org.procura.git.repository;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.procura.base.InputException;
import org.procura.git.compare.Side;
import org.procura.git.repository.PendingChange.State;
import org.procura.model.Cases;
import org.procura.model.ContractTerm;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.LayoutFiles;
import org.procura.tables.cases.CaseImport;

/** Commits, branches, history and a bare repository, with the real Git. */
class TeamworkTest {
  @TempDir Path temp;
  private Repository repository;
  private Path file;

  @BeforeEach
  void start() throws IOException {
    repository = started("mine");
    file = repository.top().resolve("Süd [1].procura");
    CaseFiles.save(
        CaseImport.read(
                Path.of(System.getProperty("procura.root"), "tests/cases/tiny"),
                CaseImport.Options.UNSTATED)
            .root(),
        file);
    commitAll(repository);
  }

  private Repository started(String name) throws IOException {
    Repository made = new Repository(Files.createDirectory(temp.resolve(name)));
    made.git("init", "-b", "main");
    made.git("config", "commit.gpgSign", "false");
    new Commits(made).setAuthor("Test", "test@example.invalid");
    return made;
  }

  private static void commitAll(Repository where) throws IOException {
    List<PendingChange> changes = PendingChanges.in(where.top());
    new Commits(where).commit(changes, PendingChange.message(changes));
    assertEquals(List.of(), PendingChanges.in(where.top()));
  }

  private static void setPrice(Path target, double price) throws IOException {
    ProcurementCase root = CaseFiles.load(target);
    Cases.all(root, ContractTerm.class).get(0).setPrice(price);
    CaseFiles.save(root, target);
  }

  private static double price(ProcurementCase root) {
    return Cases.all(root, ContractTerm.class).get(0).getPrice();
  }

  private List<String> subjects(Path target) throws IOException {
    return new CaseHistory(target)
        .commits(CaseFiles.files(CaseFiles.load(target), target)).stream()
            .map(CaseHistory.Commit::subject)
            .toList();
  }

  @Test
  void aCommitTakesTheChosenCaseInItsOwnWordsAndNothingElse() throws IOException {
    setPrice(file, 43);
    Files.writeString(repository.top().resolve("notes.txt"), "staged");
    repository.git("add", "notes.txt");
    List<PendingChange> chosen = PendingChanges.in(repository.top()).subList(0, 1);

    new Commits(repository).commit(chosen, PendingChange.message(chosen));

    assertEquals(
        List.of("Süd [1]: Offer A, 2027-01 F1: price 44 → 43", "Add Süd [1]"), subjects(file));
    assertEquals("A  notes.txt\n", repository.git("status", "--porcelain"));
  }

  @Test
  void aCaseTakesItsFilesAlongEvenIfGitIgnoresThem() throws IOException {
    Files.writeString(repository.top().resolve(".gitignore"), "*.csv\n");
    ProcurementCase root = CaseFiles.load(file);
    root.getScenarioSets().get(0).setFile(null);
    Path other = file.resolveSibling("b.procura");
    CaseFiles.save(root, other);
    Files.writeString(LayoutFiles.beside(other), "");

    assertEquals(
        List.of("b-scenarios.csv", "b.procura", "b.procura-layout"),
        PendingChanges.in(repository.top()).get(0).files());
    commitAll(repository);
    assertEquals(44, price(new CaseHistory(other).at("HEAD")));
  }

  @Test
  void anEditOfScenarioNumbersAloneIsAChangeOfItsCase() throws IOException {
    Path numbers = CaseFiles.files(CaseFiles.load(file), file).get(1);
    Files.writeString(numbers, Files.readString(numbers).replaceFirst(",91,", ",95,"));
    assertEquals(
        List.of(
            new PendingChange(
                "Süd [1].procura",
                State.CHANGED,
                List.of(numbers.getFileName().toString()),
                List.of("Scenarios, scenario s1, 2027-01 F1: demand 91 → 95"))),
        PendingChanges.in(repository.top()));
  }

  @Test
  void historyFollowsACaseThatWasRenamedAndMoved() throws IOException {
    setPrice(file, 43);
    commitAll(repository);
    Path moved = Files.createDirectory(repository.top().resolve("2027")).resolve("north.procura");
    ProcurementCase root = CaseFiles.load(file);
    List<Path> old = CaseFiles.files(root, file);
    CaseFiles.save(root, moved);
    for (Path each : old) {
      Files.delete(each);
    }
    assertEquals(
        List.of(State.RENAMED),
        PendingChanges.in(repository.top()).stream().map(PendingChange::state).toList());
    commitAll(repository);

    assertEquals(3, subjects(moved).size());
    CaseHistory history = new CaseHistory(moved);
    assertEquals(List.of("File: Süd [1].procura → 2027/north.procura"), history.changesIn("HEAD"));
    assertEquals(List.of("Offer A, 2027-01 F1: price 44 → 43"), history.changesIn("HEAD^"));
    assertEquals(44, price(history.at("HEAD~2")));
  }

  @Test
  void aSwitchNeverOverwritesUncommittedWork() throws IOException {
    Branches branches = new Branches(repository);
    branches.create("offers");
    setPrice(file, 45);
    commitAll(repository);
    setPrice(file, 46);

    assertThrows(IOException.class, () -> branches.switchTo("main"));
    assertThrows(InputException.class, () -> branches.create("--orphan"));
    assertThrows(InputException.class, () -> branches.create("new offers"));

    assertEquals(46, price(CaseFiles.load(file)));
    assertEquals(Optional.of("offers"), branches.current());
    assertEquals(List.of("main"), branches.others());
  }

  @Test
  void twoPeopleShareABareRepositoryAndSettleAConflict() throws IOException {
    String shared = temp.resolve("shared.git").toString();
    repository.git("init", "--bare", "-b", "main", shared);
    assertThrows(IOException.class, () -> RemoteRepository.add(repository, shared + "-typo"));
    assertEquals(Optional.empty(), RemoteRepository.of(repository));
    RemoteRepository mine = RemoteRepository.add(repository, shared);
    mine.push();
    Repository colleague = started("theirs");
    RemoteRepository theirs = RemoteRepository.add(colleague, shared);
    theirs.pull();
    setPrice(colleague.top().resolve(file.getFileName()), 45);
    commitAll(colleague);
    theirs.push();
    setPrice(file, 43);
    commitAll(repository);

    assertTrue(assertThrows(InputException.class, mine::push).getMessage().contains("Pull"));
    assertEquals(List.of("Süd [1].procura"), mine.pull());
    assertThrows(InputException.class, () -> commitAll(repository));
    new Branches(repository).abortMerge();
    assertEquals(43, price(CaseFiles.load(file)));
    mine.pull();
    ConflictResolution resolution = new ConflictResolution(file);
    resolution.choose(resolution.items(), Side.OURS);
    resolution.apply();
    new Commits(repository).commit(PendingChanges.in(repository.top()), "Keep our price");
    new Branches(repository).create("later");
    mine.push();

    theirs.pull();
    new Branches(colleague).switchTo("origin/later");
    assertEquals(43, price(CaseFiles.load(colleague.top().resolve(file.getFileName()))));
    assertEquals(Optional.of("later"), new Branches(colleague).current());
  }
}
