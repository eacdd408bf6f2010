package org.procura.git.repository;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.git.repository.WorkTree.CASE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.procura.git.GitSetup;
import org.procura.git.compare.Side;
import org.procura.git.repository.PendingChange.State;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.LayoutFiles;

/** Commits, branches and history, with the real Git. */
class TeamworkTest {
  @TempDir Path temp;
  private WorkTree mine;
  private Repository repository;
  private Path file;

  @BeforeEach
  void start() throws IOException {
    mine = WorkTree.withCase(temp.resolve("mine"));
    repository = mine.repository();
    file = mine.path(CASE);
  }

  private void commitAll() throws IOException {
    mine.commitAll();
    assertEquals(List.of(), mine.pending());
  }

  private List<String> subjects(Path target) throws IOException {
    return new CaseHistory(target)
        .commits(CaseFiles.files(CaseFiles.load(target), target)).stream()
            .map(CaseHistory.Commit::subject)
            .toList();
  }

  @ForEachUser
  void aCommitTakesTheChosenCaseInItsOwnWordsAndNothingElse() throws IOException {
    mine.setPrice(43);
    Files.writeString(repository.top().resolve("notes.txt"), "staged");
    repository.git("add", "notes.txt");
    List<PendingChange> chosen = PendingChanges.in(repository.top()).subList(0, 1);

    new Commits(repository).commit(chosen, PendingChange.message(chosen));

    assertEquals(
        List.of("Süd [1]: Offer A, 2027-01 F1: price 44 → 43", "Add Süd [1]"), subjects(file));
    assertEquals("A  notes.txt\n", repository.git("status", "--porcelain", "--no-branch"));
  }

  @ForEachUser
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
    commitAll();
    assertEquals(44, WorkTree.price(new CaseHistory(other).at("HEAD")));
  }

  @ForEachUser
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

  @ForEachUser
  void historyFollowsACaseThatWasRenamedAndMoved() throws IOException {
    mine.setPrice(43);
    commitAll();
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
    commitAll();

    assertEquals(3, subjects(moved).size());
    CaseHistory history = new CaseHistory(moved);
    assertEquals(List.of("File: Süd [1].procura → 2027/north.procura"), history.changesIn("HEAD"));
    assertEquals(List.of("Offer A, 2027-01 F1: price 44 → 43"), history.changesIn("HEAD^"));
    assertEquals(44, WorkTree.price(history.at("HEAD~2")));
  }

  @ForEachUser
  void aSwitchNeverOverwritesUncommittedWork() throws IOException {
    Branches branches = mine.branches();
    branches.create("offers");
    mine.setPrice(45);
    commitAll();
    mine.setPrice(46);

    mine.refuses("in the way of main: " + CASE, () -> branches.switchTo("main"));
    mine.refuses(
        "cannot name a branch", () -> branches.create("--orphan"), () -> branches.create("a b"));
    mine.refuses("already", () -> branches.create("main"));
    assertEquals("offers", mine.state().label());
    assertEquals(List.of("main"), branches.others());
  }

  @ForEachUser
  void aHookThatFiltersOnCasesSeesThem() throws IOException {
    mine.script(
        ".git/hooks/pre-commit",
        "if git diff --cached --name-only -- '*.procura' | grep -q .; then echo Vetoed; exit 1; fi");
    mine.write("notes.txt", "passes");
    commitAll();
    mine.setPrice(43);

    assertTrue(assertThrows(IOException.class, mine::commitAll).getMessage().contains("Vetoed"));
    assertEquals(List.of("Add Süd [1]"), subjects(file));
  }

  @ForEachUser
  void namesThatLookLikePatternsMeanOnlyThemselves() throws IOException {
    for (String name : List.of("*.txt", ":!a", "[ab]/x", "a.txt", "a/x")) {
      mine.write(name, name);
    }
    assertEquals(1, PendingChanges.in(mine.path("[ab]")).size());

    new Commits(repository).commit(mine.pending().subList(0, 3), "Odd names");

    assertEquals(
        List.of("a.txt", "a/x"), mine.pending().stream().map(PendingChange::name).toList());
  }

  @ForEachUser
  void historyAndConflictsAreReadThroughFilters() throws IOException {
    for (String way : List.of("clean", "smudge")) {
      mine.git("config", "filter.secret." + way, "tr a-zA-Z n-za-mN-ZA-M");
    }
    mine.write(".gitattributes", "*.procura filter=secret\n*.csv filter=secret\n");
    mine.git("add", "--renormalize", ".");
    mine.commit("Encrypt");
    mine.divergeInPrice();
    assertFalse(mine.git("cat-file", "blob", "HEAD:" + CASE).contains("price"));

    assertEquals(
        List.of("Offer A, 2027-01 F1: price 44 → 43"), new CaseHistory(file).changesIn("HEAD"));
    mine.merge("other");
    mine.resolve(Side.THEIRS);
    commitAll();
    assertEquals(45, WorkTree.price(new CaseHistory(file).at("HEAD")));
  }

  @ForEachUser
  void aProjectIsFoundThroughALink() throws IOException {
    Path folder = Files.createDirectory(mine.path("2027"));
    CaseFiles.save(CaseFiles.load(file), folder.resolve("north.procura"));
    mine.write("outside.txt", "not in the project");
    Path link = Files.createSymbolicLink(temp.resolve("link"), folder);

    List<PendingChange> changes = PendingChanges.in(link);
    assertEquals(List.of("2027/north.procura"), changes.stream().map(PendingChange::name).toList());
    new Commits(Repository.of(link)).commit(changes, "# Über den Link");

    assertEquals(List.of("# Über den Link"), subjects(link.resolve("north.procura")));
    Path alias = Files.createSymbolicLink(temp.resolve("alias.procura"), file);
    assertEquals(44, WorkTree.price(new CaseHistory(alias).at("HEAD")));
    assertEquals(repository.top(), GitSetup.apply(link, Optional.empty(), true));
    assertFalse(Files.exists(folder.resolve(".git")));
  }
}
