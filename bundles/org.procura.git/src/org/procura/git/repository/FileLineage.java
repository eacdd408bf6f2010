package org.procura.git.repository;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;

/** The names that a file has had on the way to HEAD. A copy starts a lineage of its own. */
final class FileLineage {
  private record Rename(String commit, String from) {}

  private final Repository repository;
  private final String name;

  /** Newest first. */
  private final List<Rename> renames = new ArrayList<>();

  FileLineage(Repository repository, Path file) throws IOException {
    this.repository = repository;
    name = repository.name(file);
    if (repository.commit("HEAD").isEmpty()) {
      return;
    }
    List<String> fields =
        repository.fields(
            List.of(
                "log",
                "--follow",
                "--diff-filter=ACR",
                "--name-status",
                "--format=%H",
                "-z",
                "--",
                Repository.literal(name)));
    for (int i = 0; i + 3 < fields.size() && fields.get(i + 1).strip().startsWith("R"); i += 4) {
      renames.add(new Rename(fields.get(i), fields.get(i + 2)));
    }
  }

  List<String> names() {
    return Stream.concat(Stream.of(name), renames.stream().map(Rename::from)).toList();
  }

  String nameIn(String commit) throws IOException {
    String then = name;
    for (Rename rename : renames) {
      if (repository.ask("merge-base", "--is-ancestor", rename.commit(), commit).isPresent()) {
        break;
      }
      then = rename.from();
    }
    return then;
  }
}
