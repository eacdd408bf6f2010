package org.procura.git.repository;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.base.InputException;

/**
 * What a repository is in the middle of. This alone decides what may be done then, and says how to
 * go on, so no two commands give different advice.
 *
 * @param branch none where a single commit is checked out
 * @param hasUnmerged whether Git still lists files as unmerged
 * @param gitFolder where Git keeps this work tree's state
 */
public record RepositoryState(
    Optional<String> branch, Activity activity, boolean hasUnmerged, Path gitFolder) {
  private static final String RESOLVE = "Git > Resolve Git Conflicts";

  /** What Git has begun and not finished. */
  public enum Activity {
    NONE("", "", ""),
    MERGE("merge", "merge", "MERGE_HEAD"),
    CHERRY_PICK("cherry-pick", "cherry-pick", "CHERRY_PICK_HEAD"),
    REVERT("revert", "revert", "REVERT_HEAD"),
    CHERRY_PICKS("series of cherry-picks", "cherry-pick", "CHERRY_PICK_HEAD"),
    REVERTS("series of reverts", "revert", "REVERT_HEAD"),
    REBASE("rebase", "rebase", "REBASE_HEAD"),
    PATCHES("series of patches", "am", "REBASE_HEAD"),
    BISECT("bisection", "bisect", ""),
    /** Conflicts that belong to none of these, as from a stash that was put back. */
    CONFLICTS("", "", "");

    private final String noun;
    private final String command;
    private final String head;

    Activity(String noun, String command, String head) {
      this.noun = noun;
      this.command = command;
      this.head = head;
    }

    public String noun() {
      return noun;
    }

    String command() {
      return command;
    }

    /** Whether one commit finishes it. That commit takes all changes. */
    public boolean endsWithCommit() {
      return this == MERGE || this == CHERRY_PICK || this == REVERT;
    }
  }

  public static RepositoryState of(Repository repository) throws IOException {
    Path folder = repository.top().resolve(repository.git("rev-parse", "--git-dir").strip());
    boolean unmerged = !repository.git("ls-files", "--unmerged").isEmpty();
    return new RepositoryState(
        repository
            .ask("symbolic-ref", "--quiet", "HEAD")
            .map(ref -> ref.replaceFirst("^" + Branches.LOCAL, "")),
        activity(repository, folder, unmerged),
        unmerged,
        folder);
  }

  private static Activity activity(Repository repository, Path folder, boolean unmerged)
      throws IOException {
    Path series = folder.resolve("sequencer/todo");
    if (Files.exists(folder.resolve("rebase-apply/applying"))) {
      return Activity.PATCHES;
    } else if (Files.exists(folder.resolve("rebase-apply"))
        || Files.exists(folder.resolve("rebase-merge"))) {
      return Activity.REBASE;
    } else if (Files.exists(series)) {
      return text(series).startsWith("revert") ? Activity.REVERTS : Activity.CHERRY_PICKS;
    }
    // A repository with a reftable has no files for these, and a branch may be named like one.
    boolean table = Files.exists(folder.resolve("reftable"));
    for (Activity each : List.of(Activity.MERGE, Activity.CHERRY_PICK, Activity.REVERT)) {
      if (Files.exists(folder.resolve(each.head))
          || table && repository.commit(each.head).isPresent()) {
        return each;
      }
    }
    if (unmerged) {
      return Activity.CONFLICTS;
    }
    return Files.exists(folder.resolve("BISECT_LOG")) ? Activity.BISECT : Activity.NONE;
  }

  /** The files of which one changes whenever this state does, or the current commit. */
  public List<Path> witnesses() {
    return Stream.of(
            "HEAD",
            "logs/HEAD",
            "index",
            "reftable/tables.list",
            "MERGE_HEAD",
            "CHERRY_PICK_HEAD",
            "REVERT_HEAD",
            "sequencer",
            "rebase-merge",
            "rebase-apply",
            "BISECT_LOG")
        .map(gitFolder::resolve)
        .toList();
  }

  /** The state in a few words, such as "main, in a merge". */
  public String label() {
    return branch.orElse("no branch")
        + switch (activity) {
          case NONE -> "";
          case CONFLICTS -> ", with conflicts";
          default -> ", in a " + activity.noun;
        };
  }

  public boolean isIdle() {
    return activity == Activity.NONE;
  }

  /** What is unfinished, and how to finish it. */
  public String advice() {
    String underWay = "A " + activity.noun + " is under way";
    return switch (activity) {
      case NONE -> "No merge is under way.";
      case MERGE, CHERRY_PICK, REVERT ->
          underWay
              + ". To finish it, choose "
              + (hasUnmerged ? RESOLVE + " and then " : "")
              + "Git > Commit. To go back, choose Git > Abort Merge.";
      case CONFLICTS ->
          "Git has left conflicts outside a merge, as it does when it puts back stashed changes."
              + " There is nothing to abort. Choose "
              + RESOLVE
              + " to settle them.";
      case BISECT -> underWay + ". To end it, run this in a terminal:\n    git bisect reset";
      default ->
          underWay
              + ", which the Git menu cannot finish. "
              + (hasUnmerged ? "Choose " + RESOLVE + ", and then run" : "Run")
              + " this in a terminal:\n    git %1$s --continue\nOr, to go back:\n    git %1$s --abort"
                  .formatted(activity.command);
    };
  }

  /** Whose versions the two sides of a conflict are. */
  public String sides() {
    return switch (activity) {
      case REBASE -> "Ours is the branch that you are rebasing onto, and theirs is your commit.";
      case CONFLICTS -> "After a stash, ours is the branch, and theirs is what you had stashed.";
      default -> "Ours is your branch, and theirs is what comes in.";
    };
  }

  /** Throws unless nothing is unfinished. */
  public void requireIdle() throws InputException {
    if (!isIdle()) {
      throw new InputException(advice());
    }
  }

  /** The current branch. Throws if there is none, or if something is unfinished. */
  public String requireBranch() throws InputException {
    requireIdle();
    return branch.orElseThrow(RepositoryState::noBranch);
  }

  /** Whether a commit would be on no branch, though one could be started first. */
  public boolean lacksBranch() {
    return branch.isEmpty() && isIdle();
  }

  /** Throws unless a commit is a way forward, and will be found again. */
  public void requireCommittable() throws InputException {
    if (!activity.endsWithCommit() && !(activity == Activity.CONFLICTS && branch.isPresent())) {
      requireBranch();
    }
  }

  /** Throws unless there is something that the menu can take back. */
  public void requireAbortable() throws InputException {
    if (!activity.endsWithCommit()) {
      throw new InputException(advice());
    }
  }

  /** The revision that "theirs" comes from, where Git records one. */
  Optional<String> theirs() {
    return activity.head.isEmpty()
        ? Optional.empty()
        : Optional.of(activity.head + (activity.command.equals("revert") ? "^" : ""));
  }

  /** The message that Git has prepared for the commit that ends this, without its comments. */
  public String preparedMessage() throws IOException {
    Path file = gitFolder.resolve("MERGE_MSG");
    return (Files.exists(file) ? text(file) : "Finish the " + activity.noun)
        .lines()
        .takeWhile(line -> !line.matches("\\S+ (Conflicts:|-+ >8 -+)"))
        .collect(Collectors.joining("\n"))
        .strip();
  }

  static InputException noBranch() {
    return new InputException(
        "No branch is checked out, so commits made here could be lost."
            + " Choose Git > New Branch first, which keeps them.");
  }

  private static String text(Path file) throws IOException {
    return new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
  }
}
