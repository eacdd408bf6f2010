package org.procura.git.repository;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.procura.base.text.Figures;
import org.procura.model.io.CaseFiles;

/**
 * What a commit takes whole or not at all: a case with its files, or any other file.
 *
 * @param name the path in the repository
 * @param files the paths that have changed
 * @param words the changes, one to a line
 */
public record PendingChange(String name, State state, List<String> files, List<String> words) {
  private static final int SUBJECT_LENGTH = 72;
  private static final int MOST_LINES = 20;

  /** How it stands against the last commit. A conflict is one that has not been settled yet. */
  public enum State {
    ADDED("Add"),
    CHANGED("Change"),
    RENAMED("Rename"),
    DELETED("Delete"),
    CONFLICT("Merge");

    private final String verb;

    State(String verb) {
      this.verb = verb;
    }
  }

  public boolean isCase() {
    return isCase(name);
  }

  static boolean isCase(String name) {
    return name.endsWith("." + CaseFiles.EXTENSION);
  }

  /** The words for a case whose files have changed, given the differences in the case itself. */
  static List<String> words(List<String> differences, boolean rearranged) {
    List<String> words = new ArrayList<>(differences);
    if (rearranged) {
      words.add("Diagram: arrangement or notes changed");
    }
    return words.isEmpty() ? List.of("only the layout of its files changed") : words;
  }

  /** A commit message for some changes. Cases speak for themselves, and other files by name. */
  public static String message(List<PendingChange> changes) {
    if (changes.isEmpty()) {
      return "";
    }
    List<PendingChange> cases = changes.stream().filter(PendingChange::isCase).toList();
    List<PendingChange> leading = cases.isEmpty() ? changes : cases;
    PendingChange first = leading.get(0);
    if (changes.size() == 1 && first.state == State.CHANGED && first.words.size() == 1) {
      String subject = first.title() + ": " + first.words.get(0);
      if (subject.length() <= SUBJECT_LENGTH) {
        return subject;
      }
    }
    String verb =
        leading.stream().allMatch(each -> each.state == first.state)
            ? first.state.verb
            : State.CHANGED.verb;
    String names = leading.stream().map(PendingChange::title).collect(Collectors.joining(", "));
    String subject =
        verb
            + " "
            + (verb.length() + names.length() < SUBJECT_LENGTH
                ? names
                : Figures.count(leading.size(), cases.isEmpty() ? "file" : "case"));
    String body =
        cases.stream()
            .filter(each -> !each.words.isEmpty())
            .map(each -> "\n\n" + (cases.size() > 1 ? each.title() + ":\n" : "") + each.lines())
            .collect(Collectors.joining());
    return subject + body;
  }

  private String title() {
    return isCase() ? CaseFiles.stem(Path.of(name)) : name.substring(name.lastIndexOf('/') + 1);
  }

  private String lines() {
    int more = words.size() - MOST_LINES;
    return words.stream()
            .limit(MOST_LINES)
            .map(line -> "- " + line)
            .collect(Collectors.joining("\n"))
        + (more > 0 ? "\n- and " + Figures.count(more, "more change") : "");
  }
}
