package org.procura.review;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.procura.history.History;
import org.procura.history.shape.PlantOutput;
import org.procura.model.calendar.DatedPeriod;
import org.procura.model.calendar.Quote;

/**
 * What a buyer brings to a review. The histories are read with the calendar of the case.
 *
 * @param until the new last period of the horizon
 * @param from its new first period
 */
public record AdvanceOrder(
    LocalDate to,
    Optional<History> prices,
    Optional<History> load,
    List<PlantOutput> plants,
    List<Quote> quotes,
    Optional<DatedPeriod> until,
    Optional<DatedPeriod> from) {}
