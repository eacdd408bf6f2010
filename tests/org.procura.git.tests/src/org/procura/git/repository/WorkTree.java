package org.procura.git.repository;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.function.Executable;
import org.procura.git.compare.Side;
import org.procura.model.Cases;
import org.procura.model.ContractTerm;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.tables.cases.CaseImport;

/** One person's clone, with what they do in a terminal and what they do through the menu. */
record WorkTree(Repository repository) {
  static final String CASE = "Süd [1].procura";

  /** Edits files. */
  interface Edit {
    void make() throws IOException;
  }

  /** An empty repository. */
  static WorkTree start(Path folder, String branch) throws IOException {
    WorkTree tree = new WorkTree(new Repository(Files.createDirectories(folder)));
    tree.git("init", "--template=", "-b", branch);
    return tree;
  }

  /** A repository whose main has one commit, with a case in which the price is 44. */
  static WorkTree withCase(Path folder) throws IOException {
    WorkTree tree = start(folder, "main");
    tree.addCase();
    tree.commit("Add Süd [1]");
    return tree;
  }

  static WorkTree clone(String address, Path folder) throws IOException {
    return new WorkTree(RemoteRepository.cloneInto(address, folder));
  }

  static double price(ProcurementCase root) {
    return Cases.all(root, ContractTerm.class).get(0).getPrice();
  }

  Path path(String name) {
    return repository.top().resolve(name);
  }

  String git(String... words) throws IOException {
    return repository.git(words).strip();
  }

  /** A command that stops at a conflict. */
  void stops(String... words) throws IOException {
    assertNotEquals(0, repository.attempt(List.of(words)).code());
    assertTrue(state().hasUnmerged());
  }

  void addCase() throws IOException {
    Path tiny = Path.of(System.getProperty("procura.root"), "tests/cases/tiny");
    CaseFiles.save(CaseImport.read(tiny, CaseImport.Options.UNSTATED).root(), path(CASE));
  }

  void setPrice(double price) throws IOException {
    ProcurementCase root = CaseFiles.load(path(CASE));
    Cases.all(root, ContractTerm.class).get(0).setPrice(price);
    CaseFiles.save(root, path(CASE));
  }

  double price() throws IOException {
    return price(CaseFiles.load(path(CASE)));
  }

  void write(String name, String text) throws IOException {
    Files.createDirectories(path(name).getParent());
    Files.writeString(path(name), text);
  }

  String read(String name) throws IOException {
    return Files.readString(path(name));
  }

  Path script(String name, String commands) throws IOException {
    write(name, "#!/bin/sh\n" + commands + "\n");
    assertTrue(path(name).toFile().setExecutable(true));
    return path(name);
  }

  /** Commits everything, in a terminal. */
  void commit(String message) throws IOException {
    git("add", "--all");
    git("-c", "i18n.commitEncoding=UTF-8", "commit", "--message=" + message);
  }

  /** Commits one edit on a new branch "other", and one on main. */
  void diverge(Edit ours, Edit theirs) throws IOException {
    git("switch", "--no-track", "--create", "other");
    theirs.make();
    commit("Theirs");
    git("switch", "main");
    ours.make();
    commit("Ours");
  }

  void divergeInPrice() throws IOException {
    diverge(() -> setPrice(43), () -> setPrice(45));
  }

  RepositoryState state() throws IOException {
    return RepositoryState.of(repository);
  }

  Branches branches() {
    return new Branches(repository);
  }

  List<PendingChange> pending() throws IOException {
    return PendingChanges.in(repository.top());
  }

  /** Git > Commit, with all that is proposed. */
  void commitAll() throws IOException {
    List<PendingChange> changes = pending();
    RepositoryState state = state();
    new Commits(repository)
        .commit(
            changes,
            state.activity().endsWithCommit()
                ? state.preparedMessage()
                : PendingChange.message(changes));
  }

  void abort() throws IOException {
    new Commits(repository).abort();
  }

  Arrivals merge(String branch) throws IOException {
    return branches().incoming(branch).merge(false);
  }

  RemoteRepository remote() throws IOException {
    return RemoteRepository.of(repository).orElseThrow();
  }

  Arrivals pull() throws IOException {
    return remote().fetch().merge(false);
  }

  /** Returns where the commits went. */
  String push() throws IOException {
    RemoteRepository remote = remote();
    List<RemoteBranch> targets = remote.pushTargets();
    assertEquals(1, targets.size());
    return targets.get(0) + (remote.push(targets.get(0)) ? ", new" : "");
  }

  /** Takes one side everywhere, and returns the conflicts. */
  List<String> resolve(Side side) throws IOException {
    ConflictResolution resolution = new ConflictResolution(repository.top());
    resolution.choose(resolution.items(), side);
    assertEquals(List.of(), resolution.apply());
    return resolution.items().stream()
        .map(item -> item.file() + ": " + item.conflict())
        .map(line -> line.replaceAll(" on \\d{4}-\\d\\d-\\d\\d", ""))
        .toList();
  }

  /** Each action fails with these words, and leaves files, index and branches as they were. */
  void refuses(String words, Executable... actions) throws IOException {
    Map<String, String> before = snapshot();
    for (Executable action : actions) {
      String message = assertThrows(IOException.class, action).getMessage();
      assertTrue(message.contains(words), message);
    }
    Map<String, String> after = snapshot();
    assertEquals(before.keySet(), after.keySet());
    before.forEach((name, content) -> assertEquals(content, after.get(name), name));
  }

  private Map<String, String> snapshot() throws IOException {
    Map<String, String> content = new TreeMap<>();
    try (Stream<Path> files = Files.walk(repository.top())) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        String name = repository.name(file);
        if (!name.matches(
            "\\.git/(objects/.*|.*refs/remotes/.*|packed-refs|FETCH_HEAD|COMMIT_EDITMSG)")) {
          content.put(name, Files.readString(file, StandardCharsets.ISO_8859_1));
        }
      }
    }
    return content;
  }
}
