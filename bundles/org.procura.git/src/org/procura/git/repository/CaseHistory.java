package org.procura.git.repository;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.procura.base.InputException;
import org.procura.git.compare.CaseDiff;
import org.procura.model.ProcurementCase;
import org.procura.model.io.CaseFiles;
import org.procura.model.io.CaseMentions;
import org.procura.model.io.LoneFile;

/** A case's past in its Git repository, under whatever names it had. */
public final class CaseHistory {
  private static final int MOST_COMMITS = 1000;

  /** A commit that changed the case or its scenarios. */
  public record Commit(String id, Instant time, String author, String subject) {}

  private final Repository repository;
  private final Path file;
  private final FileLineage lineage;

  /** Throws if the file is in no repository. */
  public CaseHistory(Path file) throws IOException {
    repository = Repository.of(file);
    this.file = Repository.real(file);
    lineage = new FileLineage(repository, this.file);
  }

  /** The commits that changed any of a case's files, newest first. */
  public List<Commit> commits(List<Path> files) throws IOException {
    if (repository.commit("HEAD").isEmpty()) {
      return List.of();
    }
    List<String> log =
        new ArrayList<>(
            List.of(
                "log",
                "--no-follow",
                "--encoding=UTF-8",
                "--max-count=" + MOST_COMMITS,
                "--format=%H%n%at%n%an%n%s",
                "-z",
                "--"));
    for (Path each : files.stream().map(Repository::real).toList()) {
      if (each.startsWith(repository.top())) {
        (each.equals(file) ? lineage : new FileLineage(repository, each))
            .names()
            .forEach(name -> log.add(Repository.literal(name)));
      }
    }
    return repository.fields(log).stream()
        .map(entry -> entry.split("\n", 4))
        .map(
            lines ->
                new Commit(
                    lines[0], Instant.ofEpochSecond(Long.parseLong(lines[1])), lines[2], lines[3]))
        .toList();
  }

  /** What a commit changed in the case, against its first parent. */
  public List<String> changesIn(String revision) throws IOException {
    String commit = resolve(revision);
    Optional<String> parent = repository.commit(commit + "^");
    if (parent.isEmpty()
        && repository.git("cat-file", "commit", commit).matches("(?s)tree \\w+\nparent .*")) {
      return List.of("This clone lacks the commits before. \"git fetch --unshallow\" gets them.");
    }
    Optional<ProcurementCase> after = load(commit, revision);
    Optional<ProcurementCase> before =
        parent.isEmpty() ? Optional.empty() : load(parent.get(), revision + "^");
    if (before.isEmpty() || after.isEmpty()) {
      return List.of(after.isEmpty() ? "The case was deleted." : "The case was added.");
    }
    List<String> changes = new ArrayList<>(CaseDiff.of(before.get(), after.get()));
    String oldName = lineage.nameIn(parent.get());
    String newName = lineage.nameIn(commit);
    if (!oldName.equals(newName)) {
      changes.add(0, "File: " + oldName + " → " + newName);
    }
    return changes;
  }

  /** How a case differs from its version at any revision, such as HEAD, a branch or a tag. */
  public List<String> changesSince(String revision, ProcurementCase now) throws IOException {
    return CaseDiff.of(at(revision), now);
  }

  /** The case as it was at a revision. */
  public ProcurementCase at(String revision) throws IOException {
    return load(resolve(revision), revision)
        .orElseThrow(() -> new InputException(file.getFileName() + " is not in " + revision + "."));
  }

  private Optional<ProcurementCase> load(String commit, String shown) throws IOException {
    return load(repository, commit, lineage.nameIn(commit), shown);
  }

  /** The case of this name in a commit, which messages call as shown. */
  static Optional<ProcurementCase> load(
      Repository repository, String commit, String name, String shown) throws IOException {
    Optional<String> blob = repository.blob(commit, name);
    if (blob.isEmpty()) {
      return Optional.empty();
    }
    String folder = Repository.folder(name);
    try (ScratchFolder scratch = new ScratchFolder(repository)) {
      Path copy = scratch.version(name.substring(folder.length()), name, blob.get());
      ProcurementCase alone = LoneFile.CASE.read(copy, copy.getFileName() + " in " + shown);
      for (Path companion : CaseFiles.files(alone, copy).stream().skip(1).toList()) {
        String part = companion.getFileName().toString();
        scratch.version(
            part,
            folder + part,
            repository
                .blob(commit, folder + part)
                .orElseThrow(
                    () ->
                        new InputException(
                            "The case's file " + part + " was not committed in " + shown + ".")));
      }
      return Optional.of(CaseFiles.load(copy));
    }
  }

  /** The files that the case of this name mentions in a commit, even if it cannot be loaded. */
  static List<String> companions(Repository repository, String commit, String name)
      throws IOException {
    try (ScratchFolder scratch = new ScratchFolder(repository)) {
      Path copy = scratch.version("case", name, repository.blob(commit, name).orElse(null));
      return CaseMentions.of(copy).stream().map(part -> Repository.folder(name) + part).toList();
    }
  }

  private String resolve(String revision) throws IOException {
    return repository
        .commit(revision)
        .orElseThrow(
            () -> new InputException("This repository has no revision \"" + revision + "\"."));
  }
}
