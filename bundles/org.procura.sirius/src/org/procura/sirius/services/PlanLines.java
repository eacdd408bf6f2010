package org.procura.sirius.services;

import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.procura.model.ProcurementCase;
import org.procura.report.Headline;
import org.procura.report.flow.Annotations;
import org.procura.report.flow.AnswerCard;
import org.procura.report.risk.Doubts;
import org.procura.sirius.bridge.Overlay;

/** The lines of the plan's card, by the names of their mappings. */
final class PlanLines {
  private PlanLines() {}

  static String of(ProcurementCase root, String line) {
    Overlay overlay = Overlay.of(root);
    Annotations plan = overlay.plan();
    String status = overlay.result() == null ? "" : new Headline(overlay.result()).status();
    Optional<String> obstacle = AnswerCard.obstacle(overlay.findings());
    return switch (line) {
      case "Title" -> AnswerCard.TITLE;
      case "Status" ->
          overlay.solving()
              ? AnswerCard.SOLVING
              : status.isEmpty() && obstacle.isEmpty() ? AnswerCard.UNSOLVED : status;
      case "Obstacle" ->
          obstacle
              .or(() -> overlay.failure().lines().findFirst())
              .filter(any -> !overlay.solving())
              .orElse("");
      case "Foremost" ->
          plan.foremost().stream()
              .filter(
                  warning ->
                      !warning.equals(status)
                          && !(plan.isOutOfDate() && warning.equals(Doubts.UNTIED)))
              .collect(Collectors.joining("\n"));
      case "Afterwards" ->
          Stream.concat(plan.afterwards().stream(), plan.caution().stream())
              .collect(Collectors.joining("\n"));
      default -> {
        Headline.Item figure =
            AnswerCard.figures(plan).get(Integer.parseInt(line.split(" ")[1]) - 1);
        yield line.startsWith("Figure") ? figure.label() + ": " + figure.value() : figure.meaning();
      }
    };
  }
}
