package org.procura.model.source;

/**
 * A source in a supplier's words: as one sentence, and in the parts that a card shows.
 *
 * @param price such as "Spot + 3.20 €/MWh"; empty where it has none to give
 * @param size such as "up to 2 MW"; empty where it has none
 * @param rest all its other terms; may be empty
 */
public record Wording(String sentence, String price, String size, String rest) {}
