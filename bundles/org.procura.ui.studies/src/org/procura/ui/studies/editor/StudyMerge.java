package org.procura.ui.studies.editor;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.procura.base.text.Figures;
import org.procura.git.compare.Conflict;
import org.procura.git.compare.Side;
import org.procura.model.Labels;
import org.procura.model.study.Experiment;
import org.procura.model.study.Study;
import org.procura.model.study.StudyPackage;
import org.procura.ui.editor.UnsavedMerge;

/** Merges two versions of a study by field. Cases go by their path, and experiments by name. */
final class StudyMerge {
  private final Function<Conflict, Side> choices;
  private final List<Conflict> conflicts = new ArrayList<>();

  private StudyMerge(Function<Conflict, Side> choices) {
    this.choices = choices;
  }

  static UnsavedMerge.Outcome<Study> of(
      Study base, Study ours, Study theirs, Function<Conflict, Side> choices) {
    StudyMerge merge = new StudyMerge(choices);
    Study merged = merge.fields("Study", base, ours, theirs);
    merged
        .getCases()
        .removeIf(path -> base.getCases().contains(path) && !theirs.getCases().contains(path));
    theirs.getCases().stream()
        .filter(path -> !base.getCases().contains(path) && !ours.getCases().contains(path))
        .forEach(merged.getCases()::add);
    merged.getExperiments().clear();
    merged.getExperiments().addAll(merge.experiments(named(base), named(ours), named(theirs)));
    return new UnsavedMerge.Outcome<>(merged, merge.conflicts);
  }

  private List<Experiment> experiments(
      Map<String, Experiment> base, Map<String, Experiment> ours, Map<String, Experiment> theirs) {
    Set<String> names = new LinkedHashSet<>(ours.keySet());
    names.addAll(theirs.keySet());
    List<Experiment> merged = new ArrayList<>();
    for (String name : names) {
      Experiment old = base.get(name);
      Experiment left = ours.get(name);
      Experiment right = theirs.get(name);
      Experiment kept = left != null ? left : right;
      String place = "Experiment \"" + Objects.toString(kept.getName(), "") + "\"";
      if (left != null && right != null) {
        merged.add(fields(place, old, left, right));
      } else if (old == null
          || !EcoreUtil.equals(old, kept)
              && takesTheirs(new Conflict(place, fate(left), fate(right))) == (kept == right)) {
        merged.add(EcoreUtil.copy(kept));
      }
    }
    return merged;
  }

  /** A copy of ours with the fields that theirs has changed. There may be no base. */
  private <T extends EObject> T fields(String place, T base, T ours, T theirs) {
    T merged = EcoreUtil.copy(ours);
    for (EAttribute field : ours.eClass().getEAllAttributes()) {
      List<?> old = values(base, field);
      List<?> left = values(ours, field);
      List<?> right = values(theirs, field);
      if (field == StudyPackage.Literals.STUDY__CASES || right.equals(old) || right.equals(left)) {
        continue;
      }
      String from = Labels.words(field.getName()) + " " + words(old) + " → ";
      if (left.equals(old)
          || takesTheirs(new Conflict(place, from + words(left), from + words(right)))) {
        merged.eUnset(field);
        if (theirs.eIsSet(field)) {
          merged.eSet(field, theirs.eGet(field));
        }
      }
    }
    return merged;
  }

  private boolean takesTheirs(Conflict conflict) {
    conflicts.add(conflict);
    return choices.apply(conflict) == Side.THEIRS;
  }

  private static String fate(Experiment version) {
    return version == null ? "deleted or renamed" : "changed";
  }

  private static List<?> values(EObject element, EAttribute field) {
    if (element == null || !element.eIsSet(field)) {
      return List.of();
    }
    return element.eGet(field) instanceof List<?> many
        ? List.copyOf(many)
        : List.of(element.eGet(field));
  }

  private static String words(List<?> values) {
    return values.isEmpty()
        ? "none"
        : values.stream()
            .map(each -> each instanceof Double number ? Figures.exact(number) : each.toString())
            .collect(Collectors.joining("; "));
  }

  private static Map<String, Experiment> named(Study study) {
    Map<String, Experiment> experiments = new LinkedHashMap<>();
    for (Experiment experiment : study.getExperiments()) {
      String key = String.valueOf(experiment.getName());
      // Two may have one name; both must still come through.
      while (experiments.putIfAbsent(key, experiment) != null) {
        key += "+";
      }
    }
    return experiments;
  }
}
