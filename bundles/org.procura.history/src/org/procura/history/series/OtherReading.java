package org.procura.history.series;

import java.util.function.UnaryOperator;
import org.procura.history.clock.Reading;
import org.procura.sheets.ReadingDecision;

/**
 * An assumption about a table's times, with the readings that the other choice would give.
 *
 * @param kept the answer that confirms the assumption
 * @param other the answer that chooses the other reading
 * @param lead how a sentence on the other reading starts, such as "In UTC"
 */
public record OtherReading(
    ReadingDecision assumed, String kept, String other, String lead, UnaryOperator<Reading> move) {}
