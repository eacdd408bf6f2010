package org.procura.git;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jgit.diff.DiffFormatter;
import org.eclipse.jgit.diff.Edit;
import org.eclipse.jgit.diff.EditList;
import org.eclipse.jgit.diff.HistogramDiff;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.eclipse.jgit.merge.MergeFormatter;
import org.eclipse.jgit.merge.MergeResult;
import org.procura.base.files.AtomicFiles;

/** Line-by-line work, for conflict markers and for files that only look like Procura's. */
final class TextFiles {
  private TextFiles() {}

  /** What two texts share, with Git's markers round each stretch where they differ. */
  static byte[] withMarkers(byte[] ours, byte[] theirs) {
    RawText left = new RawText(ours);
    RawText right = new RawText(theirs);
    StringBuilder text = new StringBuilder();
    int next = 0;
    for (Edit edit : edits(left, right)) {
      text.append(left.getString(next, edit.getBeginA(), false));
      text.append("<<<<<<< ours\n").append(left.getString(edit.getBeginA(), edit.getEndA(), false));
      text.append("=======\n").append(right.getString(edit.getBeginB(), edit.getEndB(), false));
      text.append(">>>>>>> theirs\n");
      next = edit.getEndA();
    }
    return text.append(left.getString(next, left.size(), false))
        .toString()
        .getBytes(StandardCharsets.UTF_8);
  }

  /** Merges into the file of our side as Git itself would, and says whether that went cleanly. */
  static boolean merge(Path base, Path ours, Path theirs) throws IOException {
    MergeResult<RawText> result =
        new MergeAlgorithm().merge(RawTextComparator.DEFAULT, read(base), read(ours), read(theirs));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    new MergeFormatter().formatMerge(out, result, "base", "ours", "theirs", StandardCharsets.UTF_8);
    AtomicFiles.write(ours, out.toByteArray());
    return !result.containsConflicts();
  }

  /**
   * A merge by line that always has markers. Where no lines collide, they stand round what their
   * side brought in, so that the file cannot pass for one that Procura has merged.
   */
  static void mergeForReview(Path base, Path ours, Path theirs) throws IOException {
    byte[] before = Files.readAllBytes(ours);
    if (merge(base, ours, theirs)) {
      AtomicFiles.write(ours, withMarkers(before, Files.readAllBytes(ours)));
    }
  }

  /** The hunks of a unified diff. */
  static byte[] diff(byte[] before, byte[] after) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    try (DiffFormatter formatter = new DiffFormatter(out)) {
      RawText left = new RawText(before);
      RawText right = new RawText(after);
      formatter.format(edits(left, right), left, right);
    }
    return out.toByteArray();
  }

  private static EditList edits(RawText left, RawText right) {
    return new HistogramDiff().diff(RawTextComparator.DEFAULT, left, right);
  }

  private static RawText read(Path file) throws IOException {
    return new RawText(Files.readAllBytes(file));
  }
}
