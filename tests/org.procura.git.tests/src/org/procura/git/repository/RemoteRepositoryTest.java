package org.procura.git.repository;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.procura.git.repository.WorkTree.CASE;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.procura.git.compare.Side;

/** Clone, pull and push, with a bare repository in a folder. */
class RemoteRepositoryTest {
  @TempDir Path temp;
  private WorkTree mine;
  private String shared;

  @BeforeEach
  void start() throws IOException {
    mine = WorkTree.withCase(temp.resolve("mine"));
    shared = temp.resolve("shared.git").toString();
    mine.git("init", "--bare", "--template=", "-b", "master", shared);
    mine.git("remote", "add", "origin", shared);
  }

  private String sharedBranches() throws IOException {
    return mine.git("--git-dir=" + shared, "for-each-ref", "--format=%(refname:short)");
  }

  private WorkTree colleague() throws IOException {
    return WorkTree.clone(shared, temp.resolve("their folder/clone"));
  }

  @ForEachUser
  void twoPeopleShareARepositoryAndSettleAConflict() throws IOException {
    mine.refuses("origin has no branch main", mine::pull);
    assertEquals("origin/main, new", mine.push());
    WorkTree theirs = colleague();
    theirs.setPrice(45);
    theirs.commitAll();
    assertEquals("origin/main", theirs.push());
    mine.setPrice(43);
    mine.commitAll();

    mine.refuses("Pull, and then push again", mine::push);
    mine.pull();
    mine.resolve(Side.OURS);
    mine.commitAll();
    mine.branches().create("later");
    assertEquals("origin/later, new", mine.push());

    theirs.git("tag", "only-here");
    assertEquals(List.of(), theirs.pull().lines());
    theirs.branches().switchTo("origin/later");
    assertEquals(43, theirs.price());
    assertEquals("later", theirs.state().label());
    assertEquals("only-here", theirs.git("for-each-ref", "--format=%(refname:short)", "refs/tags"));
  }

  @ForEachUser
  void aHostsFirstCommitIsJoinedOnItsOwnBranch() throws IOException {
    WorkTree host = WorkTree.start(temp.resolve("host"), "master");
    host.write("README.md", "# Power\n");
    host.write(".gitignore", "*.bak");
    host.commit("Initial commit");
    host.git("push", shared, "master");
    mine.write(".gitignore", "*.procura-result\n");
    mine.commitAll();

    mine.refuses("origin/master has commits that you lack. Pull", mine::push);
    mine.refuses("shares no history", mine::pull);
    Incoming incoming = mine.remote().fetch();
    assertEquals(Optional.of(List.of(".gitignore", "README.md")), incoming.unrelatedFiles());
    Arrivals arrivals = incoming.merge(true);
    assertEquals(List.of(), mine.resolve(Side.OURS));
    mine.commitAll();

    assertEquals(List.of(".gitignore: changed", "README.md: added"), arrivals.lines());
    assertEquals("*.procura-result\n*.bak", mine.read(".gitignore"));
    assertEquals("origin/master", mine.push());
    assertEquals("master", sharedBranches());
  }

  @ForEachUser
  void theUpstreamCountsWhateverItsName() throws IOException {
    mine.git("push", "--set-upstream", "origin", "main:master");
    WorkTree theirs = WorkTree.start(temp.resolve("theirs"), "main");
    assertThrows(IOException.class, () -> RemoteRepository.add(theirs.repository(), shared + "x"));
    assertEquals(Optional.empty(), RemoteRepository.of(theirs.repository()));
    RemoteRepository.add(theirs.repository(), shared);
    assertEquals(List.of(CASE + ": added"), theirs.pull().lines());
    mine.setPrice(43);
    mine.commitAll();

    assertEquals("origin/master", mine.push());

    theirs.git("config", "merge.ff", "false");
    assertEquals(List.of(CASE, "    Offer A, 2027-01 F1: price 44 → 43"), theirs.pull().lines());
    assertEquals(mine.git("rev-parse", "HEAD"), theirs.git("rev-parse", "HEAD"));
    assertEquals("master", sharedBranches());
    mine.branches().create("offers");
    mine.branches().switchTo("origin/master");
    assertEquals("main", mine.state().label());
  }

  @ForEachUser
  void aBranchThatWasStartedFromTheRemotesIsNotPushedOntoItUnasked() throws IOException {
    mine.push();
    mine.git("switch", "--track", "--create", "offers", "origin/main");

    List<RemoteBranch> targets = mine.remote().pushTargets();

    assertEquals("[origin/offers, origin/main]", targets.toString());
    mine.remote().push(targets.get(0));
    assertEquals("origin/offers", mine.push());
    mine.git("--git-dir=" + shared, "branch", "-D", "offers");
    mine.refuses("origin has no branch offers", mine::pull);
    mine.git("config", "branch.offers.merge", "refs/pull/7/head");
    mine.refuses("in a terminal", mine::pull, mine::push);
  }

  @ForEachUser
  void aRemoteForPushesIsUsedForThemAlone() throws IOException {
    mine.push();
    mine.git("init", "--bare", "--template=", temp.resolve("fork.git").toString());
    mine.git("remote", "add", "fork", temp.resolve("fork.git").toString());
    mine.git("config", "remote.pushDefault", "fork");

    assertEquals("fork/main, new", mine.push());
    assertEquals("origin/main", mine.remote().fetch().name());
  }

  @ForEachUser
  void aShallowCloneOfOneBranchWorksOnOthersToo() throws IOException {
    mine.diverge(() -> mine.write("ours.txt", "ours"), () -> mine.setPrice(45));
    mine.git("push", "origin", "main:master", "other");
    Path folder = temp.resolve("shallow");
    mine.git("clone", "--depth=1", "file://" + shared, folder.toString());
    WorkTree shallow = new WorkTree(Repository.of(folder));
    assertTrue(
        new CaseHistory(shallow.path(CASE)).changesIn("HEAD").get(0).contains("--unshallow"));

    shallow.branches().create("offers");
    assertEquals("origin/offers, new", shallow.push());
    assertEquals(List.of(), shallow.pull().lines());
    shallow.refuses("git fetch --unshallow", () -> shallow.merge("origin/other"));
    shallow.branches().switchTo("origin/other");
    assertEquals(45, shallow.price());

    shallow.git("config", "branch.other.merge", "refs/heads/master");
    assertEquals(List.of("ours.txt: added"), shallow.pull().lines());
  }

  @ForEachUser
  void aPullLeavesAnIgnoredFileAlone() throws IOException {
    mine.push();
    WorkTree theirs = colleague();
    theirs.write("meter.csv", "theirs");
    theirs.commitAll();
    theirs.push();
    mine.write(".git/info/exclude", "meter.csv\n");
    mine.write("meter.csv", "mine");

    mine.refuses("could not bring back: meter.csv", mine::pull);
  }

  @ForEachUser
  void aCloneNeedsAnEmptyFolderAndLeavesNoneIfItFails() throws IOException {
    mine.refuses("new or empty folder", () -> WorkTree.clone(shared, mine.path(".")));
    assertThrows(IOException.class, () -> WorkTree.clone(shared + "x", temp.resolve("typo")));
    assertFalse(Files.exists(temp.resolve("typo")));
    assertEquals(List.of(), colleague().pending());
    for (String address :
        List.of("git@host:power.git", "https://host/team/power/", "C:\\a\\power\\.git", "power")) {
      assertEquals("power", RemoteRepository.cloneName(address));
    }
  }

  /** A script stands in for ssh. It asks as OpenSSH does, and then runs the command right here. */
  @ForEachUser
  void sshAsksThroughTheUsersAskpassOrNotAtAll() throws IOException {
    Path ssh =
        mine.script(
            ".git/ssh",
            """
            [ "$SSH_ASKPASS_REQUIRE" = force ] || { echo 'Would wait on the terminal' >&2; exit 255; }
            [ "$("${SSH_ASKPASS:-false}")" = yes ] || { echo 'Host key verification failed.' >&2; exit 255; }
            exec sh -c "git ${2#git-}"
            """);
    mine.git("config", "core.sshCommand", "'" + ssh + "'");
    mine.git("config", "ssh.variant", "simple");
    mine.git("remote", "set-url", "origin", "stand-in.invalid:" + shared);

    mine.refuses("Connect once in a terminal", mine::push, mine::pull);
    GitUser.export("SSH_ASKPASS", mine.script(".git/askpass", "echo yes").toString());
    assertEquals("origin/main, new", mine.push());
    GitUser.export("SSH_ASKPASS_REQUIRE", "never");
    mine.refuses("Host key verification failed", mine::push);
  }

  /** A new session has no terminal, so not even an ssh that ignores askpass can wait on one. */
  @ForEachUser
  void gitRunsInASessionOfItsOwn() throws IOException {
    assumeTrue(Files.isExecutable(Path.of("/usr/bin/setsid")), "This system has no setsid.");
    String session = mine.git("-c", "alias.session=!cut -d' ' -f6 /proc/self/stat", "session");

    assertNotEquals(Files.readString(Path.of("/proc/self/stat")).split(" ")[5], session);
    assertTrue(session.matches("\\d+"), session);
    GitUser.export("PATH", temp.toString());
    mine.refuses("Git cannot be started", mine::push);
  }
}
