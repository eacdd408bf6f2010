package org.procura.problem.ledger;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.procura.base.Values;

/**
 * The step-by-step parts of bills that the ledger has worked out. Variations of a problem often end
 * in the same plan, and no rule, cost weight or price of a fixed volume changes that part. All who
 * share one must have the same scenarios, deliveries and market fee. Any thread may use it.
 */
public final class StepBills {
  private static final int MOST = 32;

  private final Map<List<Object>, Ledger.Account> known = new ConcurrentHashMap<>();

  /** That of a flat supply with some other sources. It is worked out only if it is not known. */
  Ledger.Account of(Values supply, List<StepBooks.Used> used, Supplier<Ledger.Account> work) {
    List<Object> key =
        List.of(
            supply,
            used.stream()
                .map(each -> List.of(each.index(), each.source().tariff(), each.sizes()))
                .toList());
    Ledger.Account account = known.get(key);
    if (account == null) {
      Ledger.Account whole = work.get();
      account = new Ledger.Account(whole.expected(), whole.costs(), new double[0][]);
      if (known.size() >= MOST) {
        known.clear();
      }
      known.put(key, account);
    }
    return account;
  }
}
