package org.procura.git.repository;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jgit.diff.RawText;
import org.eclipse.jgit.diff.RawTextComparator;
import org.eclipse.jgit.merge.MergeAlgorithm;
import org.eclipse.jgit.merge.MergeChunk;
import org.eclipse.jgit.merge.MergeChunk.ConflictState;
import org.eclipse.jgit.merge.MergeResult;
import org.procura.git.compare.Conflict;
import org.procura.git.compare.Side;

/** A text that is none of Procura's, merged by line. A choice settles only lines that collide. */
final class LineConflict {
  private static final int SHOWN_LENGTH = 60;

  private final MergeResult<RawText> result;

  private LineConflict(MergeResult<RawText> result) {
    this.result = result;
  }

  /** None if a version is not text. */
  static Optional<LineConflict> of(Path base, Path ours, Path theirs) throws IOException {
    List<RawText> texts = new ArrayList<>();
    for (Path file : List.of(base, ours, theirs)) {
      byte[] bytes = Files.readAllBytes(file);
      if (RawText.isBinary(bytes)) {
        return Optional.empty();
      }
      texts.add(new RawText(bytes));
    }
    return Optional.of(
        new LineConflict(
            new MergeAlgorithm()
                .merge(RawTextComparator.DEFAULT, texts.get(0), texts.get(1), texts.get(2))));
  }

  Conflict conflict() {
    return new Conflict("lines that both sides changed", shown(Side.OURS), shown(Side.THEIRS));
  }

  /** The merged text, with the colliding lines of these sides. */
  byte[] merged(List<Side> sides) throws IOException {
    List<ConflictState> kept = new ArrayList<>(List.of(ConflictState.NO_CONFLICT));
    sides.forEach(side -> kept.add(state(side)));
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    boolean unended = false;
    for (MergeChunk chunk : result) {
      RawText text = result.getSequences().get(chunk.getSequenceIndex());
      for (int i = chunk.getBegin();
          kept.contains(chunk.getConflictState()) && i < chunk.getEnd();
          i++) {
        if (unended) {
          out.write('\n');
        }
        text.writeLine(out, i);
        unended = i == text.size() - 1 && text.isMissingNewlineAtEnd();
        if (!unended) {
          out.write('\n');
        }
      }
    }
    return out.toByteArray();
  }

  private String shown(Side side) {
    List<String> lines = new ArrayList<>();
    for (MergeChunk chunk : result) {
      if (chunk.getConflictState() == state(side)) {
        RawText text = result.getSequences().get(chunk.getSequenceIndex());
        int end = Math.min(chunk.getEnd(), chunk.getBegin() + SHOWN_LENGTH);
        text.getString(chunk.getBegin(), end, false)
            .lines()
            .filter(line -> !line.isBlank())
            .forEach(lines::add);
      }
    }
    String all = lines.isEmpty() ? "no lines" : String.join(" / ", lines);
    return all.length() > SHOWN_LENGTH ? all.substring(0, SHOWN_LENGTH) + "…" : all;
  }

  private static ConflictState state(Side side) {
    return side == Side.OURS
        ? ConflictState.FIRST_CONFLICTING_RANGE
        : ConflictState.NEXT_CONFLICTING_RANGE;
  }
}
