package org.procura.planning.tuned.merit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import org.procura.planning.tuned.cover.Ranking;
import org.procura.problem.source.SigningChoice;

/** Which contracts are signed, excluded or still open in one branch of the search. */
public final class Choices {
  private final SigningChoice[] states;
  private final int limit;

  private Choices(SigningChoice[] states, int limit) {
    this.states = states;
    this.limit = limit;
    if (room() <= 0) {
      for (int contract = 0; contract < states.length; contract++) {
        states[contract] = signed(contract) ? SigningChoice.MUST_SIGN : SigningChoice.EXCLUDED;
      }
    }
  }

  /** What the buyer has decided. */
  public static Choices of(MeritProblem problem) {
    SigningChoice[] states = new SigningChoice[problem.contracts().size()];
    for (int contract = 0; contract < states.length; contract++) {
      states[contract] = problem.contracts().get(contract).commitment();
    }
    return new Choices(states, problem.risk().maxContracts());
  }

  public int size() {
    return states.length;
  }

  public boolean signed(int contract) {
    return states[contract] == SigningChoice.MUST_SIGN;
  }

  public boolean open(int contract) {
    return states[contract] == SigningChoice.SOLVER_DECIDES;
  }

  public boolean complete() {
    return !Arrays.asList(states).contains(SigningChoice.SOLVER_DECIDES);
  }

  /** How many more contracts may be signed. */
  public int room() {
    return limit - Collections.frequency(Arrays.asList(states), SigningChoice.MUST_SIGN);
  }

  public Choices with(int contract, boolean sign) {
    SigningChoice[] next = states.clone();
    next[contract] = sign ? SigningChoice.MUST_SIGN : SigningChoice.EXCLUDED;
    return new Choices(next, limit);
  }

  /** Signs the open contracts that score above the threshold, best first, and excludes the rest. */
  public Choices completed(double[] scores, double threshold) {
    SigningChoice[] next = states.clone();
    int room = room();
    Ranking ranking = new Ranking(scores);
    while (ranking.hasNext()) {
      int contract = ranking.next();
      if (open(contract)) {
        boolean sign = room > 0 && scores[contract] > threshold;
        next[contract] = sign ? SigningChoice.MUST_SIGN : SigningChoice.EXCLUDED;
        room -= sign ? 1 : 0;
      }
    }
    return new Choices(next, limit);
  }

  /** Decides the open contracts as the plan does, as far as there is room. */
  public Choices completedLike(MeritPlan plan) {
    double[] scores = new double[size()];
    for (int contract = 0; contract < scores.length; contract++) {
      scores[contract] = plan.signed().get(contract) ? 1 : 0;
    }
    return completed(scores, 0);
  }

  public List<Boolean> signatures() {
    List<Boolean> signatures = new ArrayList<>();
    for (int contract = 0; contract < states.length; contract++) {
      signatures.add(signed(contract));
    }
    return signatures;
  }
}
