package org.procura.planning;

/** The market's buy and sell price in each cell. */
public record PriceScenario(String name, double probability, Values buy, Values sell) {}
