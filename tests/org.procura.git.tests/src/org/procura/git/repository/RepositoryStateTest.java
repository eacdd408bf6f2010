package org.procura.git.repository;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.procura.git.repository.WorkTree.CASE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.procura.git.compare.Side;

/** What a terminal may leave unfinished. The menu finishes it, or changes nothing and says how. */
class RepositoryStateTest {
  @TempDir Path temp;
  private WorkTree mine;

  @BeforeEach
  void start() throws IOException {
    mine = WorkTree.withCase(temp.resolve("mine"));
    mine.divergeInPrice();
  }

  private void branchesAndRemotesRefuse(String advice) throws IOException {
    mine.refuses(
        advice,
        () -> mine.branches().switchTo("other"),
        () -> mine.branches().create("new"),
        () -> mine.merge("other"),
        mine::pull,
        mine::push);
  }

  private void allRefuses(String advice) throws IOException {
    branchesAndRemotesRefuse(advice);
    mine.refuses(advice, mine::commitAll, mine::abort);
  }

  @ForEachUser
  void commitsOnNoBranchAreNeitherMadeNorLeftBehind() throws IOException {
    mine.git("switch", "--detach", "HEAD^");
    mine.branches().switchTo("main");
    mine.git("switch", "--detach");
    mine.setPrice(50);
    assertTrue(mine.state().lacksBranch());
    mine.refuses("Git > New Branch", mine::commitAll, () -> mine.merge("other"), mine::push);
    mine.commit("In a terminal");

    mine.refuses("Git > New Branch", () -> mine.branches().switchTo("main"));

    mine.branches().create("kept");
    mine.branches().switchTo("main");
    assertEquals(50, WorkTree.price(new CaseHistory(mine.path(CASE)).at("kept")));
  }

  @ForEachUser
  void aCommitFinishesACherryPickOrARevert() throws IOException {
    mine.stops("cherry-pick", "other");
    assertEquals("main, in a cherry-pick", mine.state().label());
    branchesAndRemotesRefuse("A cherry-pick is under way");
    mine.resolve(Side.THEIRS);
    mine.commitAll();
    assertEquals("Theirs", mine.git("log", "-1", "--format=%B"));
    assertEquals(45, mine.price());

    mine.stops("revert", "HEAD^");
    assertEquals("main, in a revert", mine.state().label());
    mine.resolve(Side.THEIRS);
    mine.commitAll();
    assertEquals(44, mine.price());
    assertTrue(mine.state().isIdle());
  }

  @ForEachUser
  void aCherryPickOfWhichNothingIsTakenEndsWithoutACommit() throws IOException {
    String head = mine.git("rev-parse", "HEAD");
    mine.stops("cherry-pick", "other");
    mine.abort();
    mine.stops("cherry-pick", "other");
    mine.resolve(Side.OURS);

    mine.commitAll();

    assertTrue(mine.state().isIdle());
    assertEquals(head, mine.git("rev-parse", "HEAD"));
  }

  @ForEachUser
  void aRebaseIsResolvedHereAndFinishedByTheNamedCommand() throws IOException {
    for (String backEnd : List.of("--merge", "--apply")) {
      mine.git("switch", "--no-track", "--create", "by" + backEnd, "main");
      mine.stops("rebase", backEnd, "other");
      assertEquals("no branch, in a rebase", mine.state().label());
      mine.resolve(Side.THEIRS);

      allRefuses("Run this in a terminal:\n    git rebase --continue");

      mine.git("-c", "core.editor=true", "rebase", "--continue");
      assertEquals("by" + backEnd, mine.state().label());
      assertEquals(43, mine.price());
    }
  }

  @ForEachUser
  void seriesAndBisectionsAreRecognised() throws IOException {
    mine.stops("cherry-pick", "other", "main");
    allRefuses("and then run this in a terminal:\n    git cherry-pick --continue");
    mine.git("cherry-pick", "--abort");

    mine.stops("revert", "other", "main");
    mine.refuses("git revert --continue", mine::commitAll);
    mine.git("revert", "--abort");

    Path patch = temp.resolve("patch");
    Files.writeString(
        patch,
        mine.git(
            "-c",
            "diff.noprefix=false",
            "format-patch",
            "--encoding=UTF-8",
            "--stdout",
            "-1",
            "other"));
    mine.stops("am", "--3way", patch.toString());
    mine.refuses("git am --continue", mine::commitAll);
    mine.git("am", "--abort");

    mine.git("bisect", "start");
    allRefuses("git bisect reset");
  }

  @ForEachUser
  void aStashThatConflictsGetsOneAdviceFromAllCommands() throws IOException {
    mine.git("switch", "--no-track", "--create", "behind", "HEAD^");
    mine.setPrice(50);
    mine.git("-c", "merge.autoStash=true", "merge", "other");
    assertEquals("behind, with conflicts", mine.state().label());

    branchesAndRemotesRefuse("stashed changes");
    mine.refuses("stashed changes", mine::abort);
    mine.refuses("must be resolved first", mine::commitAll);

    mine.resolve(Side.THEIRS);
    mine.commitAll();
    assertEquals(50, WorkTree.price(new CaseHistory(mine.path(CASE)).at("behind")));
  }

  @ForEachUser
  void aLinkedWorkTreeHasAStateOfItsOwn() throws IOException {
    mine.git("worktree", "add", temp.resolve("linked").toString(), "other");
    WorkTree linked = new WorkTree(Repository.of(temp.resolve("linked")));

    linked.merge("main");

    assertEquals("other, in a merge", linked.state().label());
    assertEquals("main", mine.state().label());
    assertEquals("ref: refs/heads/other\n", Files.readString(linked.state().witnesses().get(0)));
  }

  @ForEachUser
  void choicesAreNotAppliedOnceTheMergeWasAbortedElsewhere() throws IOException {
    mine.merge("other");
    ConflictResolution resolution = new ConflictResolution(mine.path(CASE));
    resolution.choose(resolution.items(), Side.THEIRS);
    mine.git("merge", "--abort");

    mine.refuses("changed meanwhile", resolution::apply);
  }
}
